"""The windows that a planner sees."""
