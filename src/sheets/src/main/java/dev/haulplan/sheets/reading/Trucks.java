package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.Note;
import dev.haulplan.sheets.words.Message;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Settles whether the price of a truck is paid in full for a part load, and how much a truck takes.
 */
final class Trucks {

  private static final String SHARE = "share";

  private final Set<Column> priced = new HashSet<>();

  static boolean isPriceOfOne(Field field) {
    Units units = field.heading().units();
    return field.heading().isMoney()
        && units
            .perGoods()
            .or(() -> units.plain(Unit.Family.VEHICLE))
            .filter(Trucks::isVehicle)
            .isPresent();
  }

  /** Words such as "van" and "trip" name a truck only where a unit stands. */
  private static boolean isVehicle(Unit unit) {
    return unit.family() == Unit.Family.VEHICLE
        || (unit.family() == Unit.Family.UNLISTED && Hint.VEHICLE.isIn(unit.name()));
  }

  static boolean couldBeASize(Field field) {
    Units units = field.heading().units();
    boolean inGoods =
        units.listedGoods().filter(unit -> unit.family() != Unit.Family.VEHICLE).isPresent();
    boolean ofATruck =
        (units.plain(Unit.Family.VEHICLE).isPresent() || Hint.VEHICLE.isIn(field))
            && units.period().isEmpty();
    return !field.caption().saysAny(Input.DEMAND, Input.MINIMUM)
        && field.measure() != Measure.DURATION
        && field.measure() != Measure.DISTANCE
        && (units.perGoods().filter(Trucks::isVehicle).isPresent()
            || Hint.PAYLOAD.isIn(field)
            || (ofATruck
                && (inGoods
                    || Hint.SIZE.isIn(field)
                    || (field.isFigure()
                        && (field.caption().says(Input.CAPACITY)
                            || field.column().isWords()
                            || field.heading().text().contains("="))))));
  }

  /** Whether a column's prices are for whole trucks. */
  boolean arePricedBy(Binding binding) {
    return priced.contains(binding.column());
  }

  void settle(RoleContext context, List<Note> notes, Set<Note> applied) {
    Ledger ledger = context.ledger();
    Doubts doubts = context.doubts();
    List<Binding> rates =
        ledger.bindings.stream()
            .filter(
                binding ->
                    (binding.input() == Input.COST || binding.input() == Input.DISTANCE_RATE)
                        && isPriceOfOne(binding.field()))
            .toList();
    Optional<Unit> goods =
        ledger.of(Input.DEMAND).stream()
            .flatMap(demand -> demand.field().heading().units().goods().stream())
            .findFirst();
    Optional<Binding> first =
        Stream.concat(rates.stream(), ledger.of(Input.TRUCK_COST).stream()).findFirst();
    AnswerBook.Subject subject =
        first.map(rate -> doubts.answers.subjectOf(rate.column()).about("part loads")).orElse(null);
    if (first.isEmpty()
        || subject == null
        || (!ledger.has(Input.TRUCK_COST)
            && (doubts.answers.says(subject, SHARE) || countsTrucks(ledger, first.get())))) {
      ledger.of(Input.TRUCK_SIZE).stream()
          .filter(size -> size.evidence() != Binding.Evidence.PLANNER)
          .forEach(ledger::unbind);
      return;
    }
    Column price = first.get().column();
    if (!ledger.has(Input.TRUCK_SIZE) && !findSize(context, first.get(), goods)) {
      return;
    }
    Stream.concat(
            rates.stream(),
            ledger.of(Input.SURCHARGE).stream()
                .filter(
                    extra ->
                        !rates.isEmpty()
                            && (isPriceOfOne(extra.field())
                                || extra.field().heading().units().perGoods().isEmpty())))
        .forEach(binding -> priced.add(binding.column()));
    List<Note> saying =
        notes.stream()
            .filter(
                note ->
                    Hint.WHOLE_TRUCKS.isIn(note.text())
                        && (Units.of(note.text()).plain(Unit.Family.VEHICLE).isPresent()
                            || Hint.VEHICLE.isIn(note.text())))
            .toList();
    saying.stream().filter(note -> !note.text().matches("(?s).*\\d.*")).forEach(applied::add);
    if (!rates.isEmpty()
        && saying.isEmpty()
        && !Hint.WHOLE_TRUCKS.isIn(first.get().field())
        && doubts.answers.to(subject).isEmpty()) {
      doubts
          .about(subject, price.range(), Message.of("ask.wholeTrucks", Doubts.name(price)))
          .option("whole", Message.of("option.yes"))
          .option(SHARE, Message.of("option.partLoads"))
          .confirm();
    }
  }

  private static boolean countsTrucks(Ledger ledger, Binding price) {
    return ledger.of(Input.DEMAND).stream()
        .map(demand -> demand.field().heading().units())
        .anyMatch(
            units ->
                units.goods().filter(Trucks::isVehicle).isPresent()
                    || price
                        .field()
                        .heading()
                        .units()
                        .perGoods()
                        .filter(units::mentions)
                        .isPresent());
  }

  /**
   * Looks in the heading of the price, and else asks. Amounts that name no unit may count trucks.
   */
  private static boolean findSize(RoleContext context, Binding price, Optional<Unit> goods) {
    Ledger ledger = context.ledger();
    Doubts doubts = context.doubts();
    Optional<Factors.Quantity> size = Factors.quantityIn(price.field().heading().text());
    if (size.isPresent()) {
      ledger.bind(
          Input.TRUCK_SIZE,
          ledger.state(price.column(), size.get().caption(), size.get().value()),
          Binding.Evidence.CAPTION);
      return true;
    }
    // The units of measure ask about a price for a truck, but do not know every word for one.
    if (goods.isEmpty()
        && price.input() != Input.TRUCK_COST
        && price
            .field()
            .heading()
            .units()
            .perGoods()
            .filter(unit -> unit.family() == Unit.Family.UNLISTED)
            .isEmpty()) {
      return false;
    }
    Object unit = goods.<Object>map(own -> own).orElse("units");
    AnswerBook.Subject subject =
        new AnswerBook.Subject(ledger.main().table().sheet(), unit + " per trucks");
    Optional<String> answer = doubts.answers.to(subject);
    if (answer.isEmpty()) {
      Doubts.Draft question =
          doubts.about(
              subject,
              price.column().range(),
              Message.of("ask.truckSize", Doubts.name(price.column()), unit));
      context.openInputs().stream()
          .filter(
              field ->
                  !field.heading().isMoney()
                      && field.reaches(Input.TRUCK_SIZE)
                      && field.place() == null
                      && field.column().isNumeric())
          .limit(4)
          .forEach(
              field ->
                  question.option(
                      doubts.answers.subjectOf(field.column()).answer(Input.TRUCK_SIZE.field()),
                      Doubts.nameWithValues(field.column())));
      if (goods.isEmpty()) {
        question.option(
            doubts.answers.subjectOf(price.column()).about("part loads").answer(SHARE),
            Message.of("option.countTrucks"));
      }
      question.orTyped().block();
    }
    ledger.bind(
        Input.TRUCK_SIZE,
        ledger.state(
            price.column(),
            "",
            answer.map(text -> Conversions.figure(text, subject)).orElse(BigDecimal.ONE)),
        Binding.Evidence.PLANNER);
    return true;
  }
}
