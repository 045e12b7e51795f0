package dev.haulplan.sheets.model;

/** A point on the Earth, in degrees north and east. */
public record Position(double latitude, double longitude) {
  private static final double EARTH_RADIUS_KM = 6371;

  /**
   * Returns the great-circle distance, by the haversine. Strict maths gives the same digits
   * everywhere.
   */
  public double kilometresTo(Position other) {
    double north = StrictMath.sin(Math.toRadians(other.latitude - latitude) / 2);
    double east = StrictMath.sin(Math.toRadians(other.longitude - longitude) / 2);
    double half =
        north * north
            + StrictMath.cos(Math.toRadians(latitude))
                * StrictMath.cos(Math.toRadians(other.latitude))
                * east
                * east;
    return 2 * EARTH_RADIUS_KM * StrictMath.asin(Math.sqrt(Math.min(1, half)));
  }
}
