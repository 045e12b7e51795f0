package dev.haulplan.sheets.render;

import dev.haulplan.sheets.solve.FeasiblePlan;
import dev.haulplan.sheets.solve.PlannedShipment;
import dev.haulplan.sheets.words.Digits;
import dev.haulplan.sheets.words.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A drawing of a plan's flows: a map where the places have positions, and else a flow diagram. */
public final class Picture {
  private static final double LEGEND_LINE = 18;

  private final int width;
  private final int height;
  private final List<PictureShape> shapes;
  private final String description;

  private Picture(int width, int height, List<PictureShape> shapes, String description) {
    this.width = width;
    this.height = height;
    this.shapes = shapes;
    this.description = description;
  }

  /** Returns nothing if the plan ships nothing. */
  public static Optional<Picture> of(FeasiblePlan plan, Words words, int width) {
    List<PlannedShipment> shipments = plan.routes();
    if (shipments.isEmpty()) {
      return Optional.empty();
    }
    List<PictureShape> shapes = new ArrayList<>();
    boolean map = !plan.chain().look().positions().isEmpty();
    double y =
        map
            ? new FlowMap(plan, shipments, words, width).draw(shapes)
            : new FlowDiagram(new FlowGroups(plan, shipments, words), words, width).draw(shapes);
    long full = shipments.stream().filter(PlannedShipment::atCapacity).count();
    boolean summed = plan.chain().products().size() > 1 || plan.chain().periods().size() > 1;
    y =
        legend(
            shapes,
            y,
            words.say(summed ? "picture.widthInAll" : "picture.width"),
            PictureColors.FLOW,
            false);
    y = full == 0 ? y : legend(shapes, y, words.say("picture.full"), PictureColors.FULL, true);
    y =
        plan.shortage().signum() == 0
            ? y
            : legend(shapes, y, words.say("picture.short"), PictureColors.SHORT, false);
    String description =
        words.say(
            map ? "picture.map" : "picture.diagram",
            shipments.size(),
            full,
            Digits.forReading(plan.shortage()));
    return Optional.of(new Picture(width, (int) y + 20, shapes, description));
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Says what it shows, for those who cannot see it. */
  public String description() {
    return description;
  }

  public String svg() {
    return SvgWriter.of(this, shapes);
  }

  /** Returns it at twice its size, or nothing on a computer that has no fonts to draw with. */
  public Optional<byte[]> png() {
    try {
      return Optional.of(PngWriter.of(this, shapes));
    } catch (LinkageError | InternalError | IOException | RuntimeException e) {
      return Optional.empty();
    }
  }

  private static double legend(
      List<PictureShape> shapes, double above, String text, String color, boolean dashed) {
    double y = above + LEGEND_LINE;
    shapes.add(new PictureShape.Stroke(8, y, 30, y, false, 7, color, 0.8, false));
    if (dashed) {
      shapes.add(new PictureShape.Stroke(8, y, 30, y, false, 1.2, PictureColors.INK, 0.8, true));
    }
    shapes.add(new PictureShape.Label(36, y, text, false, PictureColors.FAINT, false));
    return y;
  }
}
