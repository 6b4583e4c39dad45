package org.asis.campaign.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.asis.campaign.Campaign;
import org.asis.extract.Wanted;
import org.asis.model.Channel;
import org.asis.model.Extreme;

/** Reads the {@code channels} key. */
final class ChannelSection {
    private final List<Channel> channels = new ArrayList<>();
    private final List<Wanted> outputs = new ArrayList<>();
    private final List<Double> safetyFactors = new ArrayList<>();
    private final Map<String, Wanted> distinct = new LinkedHashMap<>();

    ChannelSection(Setting list) {
        if (list.list().isEmpty()) {
            throw list.isNot("a list such as [{name: TwrBsMyt, extreme: max}]");
        }
        list.list().forEach(this::add);
    }

    private void add(Setting item) {
        String name = item.section("name", "extreme", "resultant", "safetyFactor")
                .get("name")
                .text();
        List<String> extremes =
                Arrays.stream(Extreme.values()).map(Campaign::keyword).toList();
        Extreme extreme =
                Extreme.valueOf(item.get("extreme").or("max").choice(extremes).toUpperCase(Locale.ROOT));
        if (channels.stream().anyMatch(other -> other.name().equalsIgnoreCase(name) && other.extreme() == extreme)) {
            throw item.fault("'" + name + "' is listed twice with the same extreme", "remove one of the two");
        }
        Wanted output = new Wanted(name, components(item.get("resultant")));
        Wanted earlier = distinct.putIfAbsent(name.toLowerCase(Locale.ROOT), output);
        if (earlier != null && !earlier.components().equals(output.components())) {
            throw item.fault(
                    "'" + name + "' stands for two different things", "give both the same resultant, or rename one");
        }
        channels.add(new Channel(name, extreme));
        outputs.add(output);
        safetyFactors.add(item.get("safetyFactor")
                .or("1")
                .number(factor -> factor > 0 && factor <= 10, "a factor above 0 and up to 10, such as 1.25"));
    }

    private static List<String> components(Setting resultant) {
        List<String> names = resultant.list().stream().map(Setting::text).toList();
        if (resultant.isPresent() && (names.size() != 2 || names.get(0).equalsIgnoreCase(names.get(1)))) {
            throw resultant.isNot("two channels, such as [TwrBsMxt, TwrBsMyt]");
        }
        return names;
    }

    List<Channel> channels() {
        return channels;
    }

    /** One per channel. */
    List<Wanted> outputs() {
        return outputs;
    }

    /** One per name. */
    List<Wanted> distinctOutputs() {
        return List.copyOf(distinct.values());
    }

    List<Double> safetyFactors() {
        return safetyFactors;
    }
}
