package org.sinkd.site;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Everything that a site file says.
 *
 * @param file where it was read from; paths in it are relative to its folder
 */
public record Site(
        Path file,
        String name,
        Area area,
        Tags tags,
        ModelSettings model,
        TrackingSettings tracking,
        MethodSettings methods,
        Optional<Emitters> emitters,
        Anchors anchors,
        List<RadioSettings> radios,
        List<Zone> zones,
        Optional<Georeference> georeference,
        Optional<MqttSettings> mqtt,
        Optional<WebSettings> web,
        Optional<StorageSettings> storage) {

    static Site read(Table table, Path file, Vocabulary vocabulary) {
        return new Site(
                file,
                table.text("name").orElse("site"),
                table.section("area", Area::read),
                Tags.read(table),
                table.section("model", ModelSettings::read),
                table.section("tracking", section -> TrackingSettings.read(section, vocabulary)),
                table.section("method", MethodSettings::read),
                table.optionalSection("emitters", Emitters::read),
                Anchors.read(table),
                RadioSettings.readAll(table, vocabulary),
                Zone.readAll(table),
                table.optionalSection("georeference", Georeference::read),
                table.optionalSection("mqtt", section -> MqttSettings.read(section, file, table)),
                table.optionalSection("web", section -> WebSettings.read(section, file)),
                table.optionalSection("storage", section -> StorageSettings.read(section, file)));
    }

    public Site withTracking(TrackingSettings other) {
        return new Site(
                file,
                name,
                area,
                tags,
                model,
                other,
                methods,
                emitters,
                anchors,
                radios,
                zones,
                georeference,
                mqtt,
                web,
                storage);
    }
}
