package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Finds the best that can be done when no plan keeps every bound. Upper bounds hold. Each arc is
 * cut in two at its lower bound, and the part below is rewarded in the stage that cares for it.
 */
final class PartialPlan {
  /** A part of an arc of the form: the one up to its lower bound, or the one above. */
  private record Part(int arc, boolean required) {}

  private final FlowForm form;
  private final List<Part> parts = new ArrayList<>();
  private final List<Arc> arcs = new ArrayList<>();

  private PartialPlan(FlowForm form) {
    this.form = form;
    for (int k = 0; k < form.arcs.size(); k++) {
      Arc arc = form.arcs.get(k);
      if (arc.low.signum() > 0) {
        parts.add(new Part(k, true));
        arcs.add(Arc.empty(arc.tail, arc.head, arc.cost, arc.low));
      }
      parts.add(new Part(k, false));
      arcs.add(Arc.empty(arc.tail, arc.head, arc.cost, Amounts.sum(arc.high, arc.low.negate())));
    }
  }

  /** Puts the partial plan on the form's arcs. */
  static void solve(FlowForm form) {
    PartialPlan plan = new PartialPlan(form);
    plan.fill(plan::minimum);
    plan.fill(plan::demand);
    plan.fill(part -> part.required && !plan.minimum(part) && !plan.demand(part));
    plan.economise();
    form.arcs.forEach(arc -> arc.flow = BigDecimal.ZERO);
    for (int k = 0; k < plan.parts.size(); k++) {
      Arc whole = form.arcs.get(plan.parts.get(k).arc);
      whole.flow = whole.flow.add(plan.arcs.get(k).flow);
    }
  }

  private boolean minimum(Part part) {
    return part.required
        && (part.arc >= form.places || form.sites.get(part.arc).rule() == Rule.AT_MOST);
  }

  private boolean demand(Part part) {
    Arc arc = form.arcs.get(part.arc);
    return arc.head == form.hub && (part.required || arc.high != null);
  }

  private void fill(Predicate<Part> wanted) {
    if (parts.stream().anyMatch(wanted)) {
      Stages.minimise(
          form.nodes(), arcs, k -> BigDecimal.valueOf(wanted.test(parts.get(k)) ? -1 : 0));
    }
  }

  /** With an endless gain no plan is cheapest, so unlimited arcs then earn nothing. */
  private void economise() {
    for (int k = 0; k < arcs.size(); k++) {
      arcs.set(k, arcs.get(k).costing(form.arcs.get(parts.get(k).arc).cost));
    }
    if (EndlessGain.find(form.nodes(), form.hub, arcs).exists()) {
      arcs.replaceAll(arc -> arc.high == null ? arc.costing(arc.cost.max(BigDecimal.ZERO)) : arc);
    }
    Stages.minimise(form.nodes(), arcs, k -> arcs.get(k).cost);
    Stages.tidy(form.nodes(), form.hub, arcs);
  }
}
