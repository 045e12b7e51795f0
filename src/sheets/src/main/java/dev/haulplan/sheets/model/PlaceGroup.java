package dev.haulplan.sheets.model;

import java.util.List;

/** The places that have the same word in a column of the planner's list, such as a region. */
public record PlaceGroup(String heading, String name, List<Integer> places) {}
