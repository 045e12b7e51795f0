package dev.haulplan.cli.install.libreoffice;

import dev.haulplan.cli.install.Finding;
import dev.haulplan.cli.install.Host;
import dev.haulplan.cli.install.Platform;
import dev.haulplan.cli.install.Runner;
import dev.haulplan.cli.install.StartCommand;
import dev.haulplan.cli.serve.Ports;
import dev.haulplan.files.saving.SafeFile;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Adds the extension to LibreOffice Calc, for the current user. */
public record Calc(Platform platform) implements Host {
  private static final String IDENTIFIER = "dev.haulplan";

  /**
   * A click waits for the server's start and its first solves, where the optimising compiler
   * doubles the work. On a large table, moving the cells takes longer than what it would save.
   */
  private static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1");

  @Override
  public String name() {
    return "libreoffice";
  }

  @Override
  public Message describe() {
    return Message.of("calc.heading");
  }

  @Override
  public boolean isPresent() {
    return office().isPresent();
  }

  @Override
  public List<Finding> install() {
    Extension extension = extension();
    try {
      Files.createDirectories(platform.home().folder());
      SafeFile.write(file(), extension::write);
    } catch (IOException e) {
      return List.of(Finding.fault(Message.of("install.unwritable", platform.home().folder())));
    }
    return List.of(Finding.good(Message.of("calc.packed", file())), add());
  }

  @Override
  public List<Finding> uninstall() {
    List<Finding> findings = new ArrayList<>();
    office().filter(unused -> !platform.isRoot()).map(this::remove).ifPresent(findings::add);
    try {
      if (Files.deleteIfExists(file())) {
        boolean wasByHand = findings.isEmpty();
        findings.add(Finding.good(Message.of("calc.deleted", file())));
        if (wasByHand) {
          findings.add(Finding.note(Message.of("calc.removeByHand")));
        }
      }
    } catch (IOException e) {
      findings.add(Finding.fault(Message.of("install.unwritable", platform.home().folder())));
    }
    return findings.isEmpty()
        ? List.of(Finding.good(Message.of("calc.nothingToRemove")))
        : findings;
  }

  @Override
  public List<Finding> diagnose() {
    Optional<Office> office = office();
    if (office.isEmpty()) {
      return List.of(Finding.note(Message.of("calc.notFound")));
    }
    Finding found =
        Finding.good(Message.of("calc.found", office.get().unopkg().resolveSibling("")));
    return List.of(found, obstacle(office.get()).orElseGet(() -> state(office.get())));
  }

  private Finding add() {
    Message byHand = Message.of("calc.addByHand", file());
    Optional<Office> office = office();
    if (office.isEmpty()) {
      return Finding.note(Message.lines(List.of(Message.of("calc.notFound"), byHand)));
    }
    Optional<Finding> obstacle = obstacle(office.get());
    if (obstacle.isPresent()) {
      return new Finding(
          obstacle.get().level(), Message.lines(List.of(obstacle.get().message(), byHand)));
    }
    Runner.Ran added = office.get().add(file());
    return added.succeeded()
        ? Finding.good(Message.of("calc.added"))
        : Finding.fault(Message.lines(List.of(failure(added), byHand)));
  }

  private Finding remove(Office office) {
    Runner.Ran ran = office.list();
    if (ran.succeeded()) {
      if (!isIn(ran)) {
        return Finding.good(Message.of("calc.nothingToRemove"));
      }
      ran = office.remove(IDENTIFIER);
    }
    return ran.succeeded()
        ? Finding.good(Message.of("calc.removed"))
        : Finding.fault(Message.lines(List.of(failure(ran), Message.of("calc.removeByHand"))));
  }

  private Optional<Finding> obstacle(Office office) {
    if (office.lacks("pythonloader.py")) {
      return Optional.of(Finding.fault(Message.of("calc.noPython")));
    }
    return platform.isRoot()
        ? Optional.of(Finding.note(Message.of("calc.root")))
        : Optional.empty();
  }

  private Finding state(Office office) {
    Runner.Ran list = office.list();
    if (!list.succeeded()) {
      return Finding.fault(failure(list));
    }
    if (!isIn(list)) {
      return Finding.note(Message.of("calc.notInstalled"));
    }
    return isCurrent()
        ? Finding.good(Message.of("calc.installed"))
        : Finding.fault(Message.of("calc.outdated"));
  }

  /** Whether installing again would pack the same files. */
  private boolean isCurrent() {
    try (ZipFile packed = new ZipFile(file().toFile())) {
      for (Map.Entry<String, byte[]> wanted : extension().files().entrySet()) {
        ZipEntry entry = packed.getEntry(wanted.getKey());
        if (entry == null) {
          return false;
        }
        try (InputStream in = packed.getInputStream(entry)) {
          if (!Arrays.equals(in.readAllBytes(), wanted.getValue())) {
            return false;
          }
        }
      }
      return true;
    } catch (IOException | Refusal e) {
      return false;
    }
  }

  private Extension extension() {
    List<String> command = new ArrayList<>(StartCommand.current(platform.os()).words());
    command.addAll(1, QUICK_START);
    return Extension.of(command, platform.home().folder(), Ports.http(platform.environment()));
  }

  private Optional<Office> office() {
    return Office.find(platform).filter(office -> !office.lacks("libsclo.so"));
  }

  private Path file() {
    return platform.home().folder().resolve("haulplan.oxt");
  }

  /** On Windows the tool writes UTF-16, which arrives with a zero byte after each letter. */
  private static String said(Runner.Ran ran) {
    return ran.output().replace("\0", "");
  }

  private static boolean isIn(Runner.Ran list) {
    return said(list).lines().anyMatch(line -> line.strip().endsWith(" " + IDENTIFIER));
  }

  private static Message failure(Runner.Ran ran) {
    return Message.of("calc.toolFailed", said(ran));
  }
}
