package org.cpgr.cli.flags;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cpgr.alg.scoring.measure.Arguments;
import org.cpgr.alg.scoring.measure.Measure;
import org.cpgr.alg.scoring.measure.Parameter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The flags that set the parameters of the measures. They are made from {@link Measure}. */
public final class MeasureFlags {
  private final CommandSpec spec = CommandSpec.create();

  /** By flag: each parameter that it stands for, with the names of the measures that take it. */
  private final Map<String, Map<Parameter, List<String>>> uses = new LinkedHashMap<>();

  /** Declares one option for each flag. */
  public MeasureFlags() {
    for (Measure measure : Measure.values()) {
      for (Parameter parameter : measure.parameters()) {
        uses.computeIfAbsent(parameter.flag(), flag -> new LinkedHashMap<>())
            .computeIfAbsent(parameter, first -> new ArrayList<>())
            .add(measure.toString());
      }
    }
    uses.values().forEach(parameters -> spec.addOption(option(parameters)));
  }

  private static OptionSpec option(Map<Parameter, List<String>> parameters) {
    Parameter first = parameters.keySet().iterator().next();
    String help =
        parameters.entrySet().stream()
            .map(use -> "For " + listed(use.getValue()) + ": " + use.getKey().meaning())
            .collect(Collectors.joining(" "));
    OptionSpec.Builder option = OptionSpec.builder(first.flag()).description(help);
    return first.isSwitch()
        ? option.type(boolean.class).initialValue(false).build()
        : option.type(Double.class).paramLabel(first.label()).build();
  }

  private static String listed(List<String> names) {
    return names.stream().sorted().collect(Collectors.joining(" and "));
  }

  /** Returns the options, for a command to mix in. */
  public CommandSpec spec() {
    return spec;
  }

  /**
   * Returns what was given on the command line.
   *
   * @throws IllegalArgumentException if a flag is not one of this measure, or its number is invalid
   */
  public Arguments argumentsFor(Measure measure) {
    Arguments arguments = Arguments.DEFAULTS;
    for (OptionSpec option : spec.options()) {
      Object value = option.getValue();
      if (value instanceof Double number) {
        Parameter parameter = parameter(measure, option.longestName());
        arguments = arguments.with(parameter, parameter.check(number));
      } else if (Boolean.TRUE.equals(value)) {
        arguments = arguments.with(parameter(measure, option.longestName()));
      }
    }
    return arguments;
  }

  private Parameter parameter(Measure measure, String flag) {
    for (Parameter parameter : measure.parameters()) {
      if (parameter.flag().equals(flag)) {
        return parameter;
      }
    }
    List<String> others =
        uses.getOrDefault(flag, Map.of()).values().stream().flatMap(List::stream).toList();
    throw new IllegalArgumentException(flag + " goes with " + listed(others) + " only");
  }
}
