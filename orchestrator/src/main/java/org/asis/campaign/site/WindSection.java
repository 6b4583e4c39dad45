package org.asis.campaign.site;

import java.nio.file.Path;
import java.util.Arrays;
import org.asis.campaign.yaml.Setting;
import org.asis.model.IecClass;
import org.asis.model.WeibullWind;
import org.asis.model.WindClimate;

/** Reads the {@code wind} key. */
final class WindSection {

    private WindSection() {}

    static WindClimate climate(Setting wind, Path campaignFile) {
        String[] forms = {"weibull", "rayleigh", "iecClass", "table"};
        String form = wind.section(forms).oneOf(forms);
        Setting value = wind.get(form);
        return switch (form) {
            case "weibull" ->
                WeibullWind.of(
                        value.section("scale", "shape").get("scale").positive(),
                        value.get("shape").positive());
            case "rayleigh" ->
                WeibullWind.ofRayleigh(value.section("mean").get("mean").positive());
            case "iecClass" ->
                IecClass.valueOf(value.choice(Arrays.stream(IecClass.values())
                                .map(IecClass::name)
                                .toList()))
                        .climate();
            default -> WindTable.read(value.existingFile(campaignFile));
        };
    }
}
