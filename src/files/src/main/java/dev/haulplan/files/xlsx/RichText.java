package dev.haulplan.files.xlsx;

/** Collects a string from its runs, without the phonetic guides that Japanese text carries. */
final class RichText {
  private final StringBuilder text = new StringBuilder();
  private boolean inText;
  private boolean inGuide;

  void start(String element) {
    inGuide |= element.equals("rPh");
    inText = element.equals("t") && !inGuide;
  }

  void characters(char[] characters, int start, int length) {
    if (inText) {
      text.append(characters, start, length);
    }
  }

  void end(String element) {
    inGuide &= !element.equals("rPh");
    inText = false;
  }

  /** Returns the string, and starts on the next. */
  String take() {
    String whole = XmlText.decode(text.toString());
    text.setLength(0);
    return whole;
  }
}
