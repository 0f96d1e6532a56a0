package io.ergon.reductions;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import io.ergon.model.Limits;
import io.ergon.model.flat.IntList;
import io.ergon.model.text.Options;
import io.ergon.model.text.Words;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads steps that are joined by commas, each with its options. */
final class PipelineText {
  private PipelineText() {}

  static List<Step> parse(String text, List<Step> available, Limits limits) {
    List<Step> steps = new ArrayList<>();
    for (String part : split(text)) {
      checkArgument(!part.isBlank(), "the pipeline %s has an empty step", Words.quoted(text));
      steps.add(step(part, available, limits));
    }
    return steps;
  }

  /** A comma between matching parentheses belongs to a value, as in {@code up=max(n,W)}. */
  private static List<String> split(String text) {
    BitSet enclosed = new BitSet();
    IntList open = new IntList();
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) == '(') {
        open.add(at);
      } else if (text.charAt(at) == ')' && !open.isEmpty()) {
        enclosed.set(open.removeLast(), at);
      }
    }
    List<String> parts = new ArrayList<>();
    for (int from = 0, at = 0; at <= text.length(); at++) {
      if (at == text.length() || (text.charAt(at) == ',' && !enclosed.get(at))) {
        parts.add(text.substring(from, at));
        from = at + 1;
      }
    }
    return parts;
  }

  private static Step step(String text, List<Step> available, Limits limits) {
    String head = Options.head(text);
    Step step =
        head.toLowerCase(Locale.ROOT).endsWith(Gadget.EXTENSION)
            ? read(head, available, limits)
            : named(Options.parse(head).name(), available);
    List<StepOption<?>> declared = Step.settingsOf(step).spec().options;
    String options = step.name() + text.substring(text.indexOf(head) + head.length());
    return configured(
        step, Options.parse(options, declared.stream().map(option -> option.key).toList()));
  }

  private static Step read(String file, List<Step> available, Limits limits) {
    try {
      return Gadget.read(Path.of(file), available, limits);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Step named(String name, List<Step> available) {
    for (Step step : available) {
      if (step.name().equalsIgnoreCase(name)) {
        return step;
      }
    }
    checkArgument(
        !name.equalsIgnoreCase("value-search"),
        "the value search makes many games, so it is no step; solve --via runs it on the other"
            + " steps");
    checkArgument(
        !new File(name).isFile(),
        "unknown step %s; the name of a gadget's file must end in %s",
        Words.quoted(name),
        Gadget.EXTENSION);
    throw Words.unknown("step", name, Lists.transform(available, Step::name));
  }

  /** Covers for a step that parses its options by itself, and neither checks nor shows them. */
  private static Step configured(Step step, Options options) {
    Watched watched = new Watched(options.values());
    Step configured = step.withOptions(watched);
    // It took a default, and yet it was given something that it never looked at.
    if (!watched.listed && !options.values().keySet().containsAll(watched.asked)) {
      options.allow(watched.asked.toArray(String[]::new));
    }
    Settings settings = Step.settingsOf(configured);
    if (options.values().isEmpty()
        || !settings.spec().options.isEmpty()
        || !configured.toString().equals(configured.name())) {
      return configured;
    }
    String tail = ":" + Joiner.on(':').withKeyValueSeparator('=').join(options.values());
    return Step.withSettings(configured, settings.written(settings.head(), tail));
  }

  /** Options that remember which of them a step has looked for. */
  private static final class Watched extends AbstractMap<String, String> {
    private final Map<String, String> values;
    private final Set<String> asked = Collections.synchronizedSet(new LinkedHashSet<>());
    private boolean listed;

    Watched(Map<String, String> values) {
      this.values = values;
    }

    @Override
    public @Nullable String get(Object key) {
      asked.add(String.valueOf(key));
      return values.get(key);
    }

    @Override
    public boolean containsKey(Object key) {
      return get(key) != null;
    }

    @Override
    public int size() {
      return values.size();
    }

    @Override
    public Set<Entry<String, String>> entrySet() {
      listed = true;
      return values.entrySet();
    }
  }
}
