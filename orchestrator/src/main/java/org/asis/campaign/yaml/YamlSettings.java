package org.asis.campaign.yaml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.asis.input.InputException;
import org.asis.input.TextFiles;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** Parses YAML into settings that remember their lines. Scalars stay text until a key's reader gives them a type. */
public final class YamlSettings {
    private static final int MAX_CHARS = 1 << 20;
    // Aliases can make a small file endless or enormous.
    private static final int MAX_DEPTH = 20;
    private static final int MAX_VALUES = 200_000;
    static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    private final IntFunction<String> originOfLine;
    private int values;

    private YamlSettings(IntFunction<String> originOfLine) {
        this.originOfLine = originOfLine;
    }

    public static Setting read(Path file) {
        String text = TextFiles.head(file, MAX_CHARS + 1);
        if (text.length() > MAX_CHARS) {
            throw new InputException(
                    file.toString(), "over 1 MiB is too large for a campaign file", "pass the campaign's YAML file");
        }
        Setting root = new YamlSettings(line -> file + ", line " + line).parse(text, "");
        if (root.entries() == null) {
            throw new InputException(
                    file + ", line 1",
                    "this is not a campaign file",
                    "write YAML with the keys wind, bins, channels, simulator and stop, as in docs/reference/campaign-file.md");
        }
        return new Setting(file.toString(), "", null, null, root.entries());
    }

    /** Parses the value that the command line gives a key. */
    public static Setting parseValue(String text, String key, String origin) {
        return new YamlSettings(line -> origin).parse(text, key);
    }

    private Setting parse(String text, String key) {
        try {
            // Word processors and web pages leave no-break spaces, which YAML would take for part of a key.
            return new Compose(LoadSettings.builder()
                            .setSchema(new FailsafeSchema())
                            .build())
                    .composeString(text.replace('\u00A0', ' '))
                    .map(node -> convert(node, key, line(node.getStartMark()), 0))
                    .orElse(Setting.absent(originOfLine.apply(1), key));
        } catch (MarkedYamlEngineException e) {
            int line = line(e.getProblemMark());
            int start = e.getContextMark().isPresent() ? line(e.getContextMark()) : line;
            throw notYaml(line, e.getProblem() + (start == line ? "" : ", in what starts on line " + start));
        } catch (YamlEngineException | StackOverflowError e) {
            throw notYaml(1, Objects.requireNonNullElse(e.getMessage(), "it nests too deeply"));
        }
    }

    private InputException notYaml(int line, String problem) {
        return new InputException(
                originOfLine.apply(line),
                "this is not valid YAML: " + problem,
                "indent with spaces, not tabs; close every bracket and quote; put text with ':' or '#' in single quotes");
    }

    private Setting convert(Node node, String key, int line, int depth) {
        String origin = originOfLine.apply(line);
        if (depth > MAX_DEPTH || ++values > MAX_VALUES) {
            throw new InputException(
                    origin, "the settings nest too deeply or are too many", "remove the aliases that repeat them");
        }
        if (node instanceof ScalarNode scalar) {
            boolean isNull = scalar.isPlain() && NULLS.contains(scalar.getValue());
            return new Setting(origin, key, isNull ? null : scalar.getValue(), null, null);
        }
        if (node instanceof SequenceNode sequence) {
            List<Setting> items = new ArrayList<>();
            for (Node item : sequence.getValue()) {
                items.add(convert(
                        item, Setting.join(key, Integer.toString(items.size())), line(item.getStartMark()), depth + 1));
            }
            return new Setting(origin, key, null, items, null);
        }
        Map<String, Setting> entries = new LinkedHashMap<>();
        for (NodeTuple tuple : ((MappingNode) node).getValue()) {
            int keyLine = line(tuple.getKeyNode().getStartMark());
            if (!(tuple.getKeyNode() instanceof ScalarNode name)) {
                throw notYaml(keyLine, "a key must be a plain name");
            }
            Setting entry = convert(tuple.getValueNode(), Setting.join(key, name.getValue()), keyLine, depth + 1);
            if (entries.put(name.getValue(), entry) != null) {
                throw entry.fault("the key is given twice", "keep one of the two");
            }
        }
        return new Setting(origin, key, null, null, entries);
    }

    private static int line(Optional<Mark> mark) {
        return mark.map(at -> at.getLine() + 1).orElse(1);
    }
}
