package org.fieldgrid.series.tables;

import java.io.StringReader;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.fieldgrid.series.TextFile;

/** Turns a Green Button (NAESB ESPI) XML feed of electric energy into a table. */
final class GreenButton {
    static final int MAX_DEPTH = 64;
    private static final String WATT_HOURS = "72";

    private final TextFile file;
    private final Deque<String> path = new ArrayDeque<>();
    private final Map<String, String> reading = new HashMap<>();
    private final Map<String, String> feed = new HashMap<>();
    private final List<long[]> readings = new ArrayList<>();

    private GreenButton(TextFile file) {
        this.file = file;
    }

    static boolean isXml(TextFile file) {
        return file.head().stripLeading().startsWith("<");
    }

    static TextFile asTable(TextFile file) {
        GreenButton feed = new GreenButton(file);
        try {
            feed.parse();
        } catch (XMLStreamException e) {
            throw file.refusal(
                    e.getLocation() == null ? 0 : e.getLocation().getLineNumber(),
                    "this is not well-formed XML",
                    "Download it again");
        }
        return feed.table();
    }

    private void parse() throws XMLStreamException {
        if (file.text().contains("<!DOCTYPE")) {
            throw file.refusal(
                    0, "it has a DOCTYPE, which a Green Button file has not", "Download the usage as XML or CSV");
        }
        XMLStreamReader xml = XMLInputFactory.newDefaultFactory()
                .createXMLStreamReader(new StringReader(file.text().strip()));
        StringBuilder text = new StringBuilder();
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                path.push(xml.getLocalName());
                text.setLength(0);
                if (path.size() > MAX_DEPTH) {
                    throw file.refusal(
                            xml.getLocation().getLineNumber(),
                            "elements nest more than " + MAX_DEPTH + " deep",
                            "Download it again");
                }
            } else if (event == XMLStreamConstants.CHARACTERS) {
                text.append(xml.getText());
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                end(path.pop(), text.toString().strip(), xml.getLocation().getLineNumber());
            }
        }
    }

    private void end(String name, String text, int line) {
        if (name.equals("IntervalReading")) {
            readings.add(Stream.of("start", "duration", "value")
                    .mapToLong(field -> whole(field, reading.getOrDefault(field, ""), line))
                    .toArray());
            reading.clear();
        } else if (path.contains("IntervalReading")) {
            reading.put(name, text);
        } else if (name.equals("tzOffset")
                || "ReadingType".equals(path.peek()) && name.matches("uom|powerOfTenMultiplier|flowDirection")) {
            if (!feed.computeIfAbsent(name, key -> text).equals(text)) {
                throw file.refusal(
                        line,
                        "it holds more than one kind of reading",
                        "Download only the electricity that was delivered");
            }
        }
    }

    private long whole(String name, String text, int line) {
        if (!text.matches("-?\\d{1,11}")) {
            throw file.refusal(
                    line, "the " + name + " of a reading is '" + Column.shortened(text) + "'", "Download it again");
        }
        return Long.parseLong(text);
    }

    private TextFile table() {
        if (readings.isEmpty() || !WATT_HOURS.equals(feed.get("uom"))) {
            throw file.refusal(
                    0,
                    "this XML holds no Green Button readings of electric energy",
                    "Download the electric usage as XML or CSV");
        }
        double factor = Math.pow(10, whole("multiplier", feed.getOrDefault("powerOfTenMultiplier", "0"), 0));
        long offset = whole("time zone", feed.getOrDefault("tzOffset", "0"), 0);
        StringBuilder table = new StringBuilder(feed.containsKey("tzOffset") ? "start time" : "start time (UTC)")
                .append(",usage (Wh)\n");
        for (long[] each : readings) {
            if (each[1] != readings.get(0)[1]) {
                throw file.refusal(
                        0,
                        "its readings are of " + readings.get(0)[1] + " and of " + each[1] + " seconds",
                        "Download a period with one interval");
            }
            table.append(LocalDateTime.ofEpochSecond(each[0] + offset, 0, ZoneOffset.UTC))
                    .append(',')
                    .append(each[2] * factor)
                    .append('\n');
        }
        return new TextFile(file.name(), table.toString());
    }
}
