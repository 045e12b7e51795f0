package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.words.Message;
import java.util.Optional;

/** What sets several numbers of one place or route apart. */
enum Axis {
  PRODUCT,
  PERIOD;

  boolean isVariedBy(Input input) {
    boolean inRows =
        input.per() == Input.Per.SOURCE
            || input.per() == Input.Per.DESTINATION
            || input == Input.BALANCE;
    boolean ofCosts =
        input.adjusts().equals(Optional.of(Input.COST)) || input == Input.DISTANCE_RATE;
    return inRows
        || ofCosts
        || input.per() == Input.Per.GROUP
        || (this == PRODUCT ? input.variesByProduct() : input.variesByPeriod());
  }

  /** Returns what answers about it go by. */
  String subject() {
    return this == PRODUCT ? "products" : "periods";
  }

  Message title() {
    return Message.of(this == PRODUCT ? "axis.products" : "axis.periods");
  }
}
