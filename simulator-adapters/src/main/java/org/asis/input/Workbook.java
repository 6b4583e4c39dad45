package org.asis.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the table of an .xlsx workbook as CSV text, with a line for each of its rows. */
final class Workbook {
    /** A sheet with numbers in so many rows holds a table, and not only notes. */
    private static final int LEAST_ROWS = 5;

    private static final Pattern CELL = Pattern.compile("([A-Z]{1,3})\\d+");

    private interface Visitor {
        void element(XMLStreamReader xml) throws XMLStreamException;
    }

    private final Path file;
    private final ZipFile zip;
    private final List<StringBuilder> strings = new ArrayList<>();
    private long chars;

    private Workbook(Path file, ZipFile zip) {
        this.file = file;
        this.zip = zip;
    }

    static String text(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return new Workbook(file, zip).table();
        } catch (ZipException | XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InputException(
                    file.toString(), "this workbook or zip archive is damaged or gzipped", "save or unpack it as CSV");
        }
    }

    private String table() throws IOException, XMLStreamException {
        List<String> parts = zip.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.matches("xl/worksheets/[^/]+\\.xml"))
                .sorted()
                .toList();
        if (parts.isEmpty()) {
            throw new InputException(
                    file.toString(),
                    "this is a zip archive, or a workbook that is not .xlsx",
                    "save or unpack it as CSV");
        }
        read("xl/sharedStrings.xml", xml -> {
            switch (xml.getLocalName()) {
                case "si" -> strings.add(new StringBuilder());
                case "t" -> strings.get(strings.size() - 1).append(xml.getElementText());
                default -> {}
            }
        });
        List<Sheet> sheets = new ArrayList<>();
        for (String part : parts) {
            sheets.add(new Sheet());
            read(part, sheets.get(sheets.size() - 1));
        }
        List<Sheet> tables = sheets.stream()
                .filter(sheet -> sheet.withNumbers.cardinality() >= LEAST_ROWS)
                .toList();
        if (tables.size() > 1) {
            throw new InputException(
                    file.toString(),
                    "the workbook has " + tables.size() + " sheets with tables",
                    "save the one to read as a file of its own");
        }
        return (tables.isEmpty() ? sheets : tables).get(0).text();
    }

    private void read(String part, Visitor visitor) throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            return;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = zip.getInputStream(entry)) {
            // It is counted first, since a small file can unpack without end.
            byte[] buffer = new byte[1 << 16];
            for (int read = in.read(buffer); read > 0; read = in.read(buffer)) {
                count(read);
            }
        }
        try (InputStream in = zip.getInputStream(entry)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    visitor.element(xml);
                }
            }
        }
    }

    private void count(long more) {
        chars += more;
        Limit.WORKBOOK_BYTES.require(file, chars);
    }

    /** Its cells, as they are read. A formula has the value that was saved with it. */
    private final class Sheet implements Visitor {
        private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();
        private final BitSet withNumbers = new BitSet();
        private int row;
        private int column;
        private String type = "";

        @Override
        public void element(XMLStreamReader xml) throws XMLStreamException {
            String place = xml.getAttributeValue(null, "r");
            switch (xml.getLocalName()) {
                case "row" -> {
                    row = place == null ? row + 1 : Integer.parseInt(place);
                    Limit.TABLE_ROWS.require(file, row);
                    column = 0;
                }
                case "c" -> {
                    Matcher cell = CELL.matcher(Objects.requireNonNullElse(place, ""));
                    column = cell.matches()
                            ? cell.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1)
                            : column + 1;
                    type = Objects.requireNonNullElse(xml.getAttributeValue(null, "t"), "n");
                }
                case "v", "t" -> add(xml.getElementText());
                default -> {}
            }
        }

        private void add(String value) {
            Limit.COLUMNS.require(file, column);
            String text = type.equals("s")
                    ? strings.get(Integer.parseInt(value.strip())).toString()
                    : value;
            List<String> cells = rows.computeIfAbsent(row, unseen -> new ArrayList<>());
            count(text.length() + 8L * Math.max(0, column - cells.size()));
            cells.addAll(Collections.nCopies(Math.max(0, column - cells.size()), ""));
            // A number such as 1.025 is spelt so that its point cannot be taken for a thousands separator.
            cells.set(
                    column - 1,
                    cells.get(column - 1) + text + (type.equals("n") && text.matches("-?\\d+\\.\\d{3}") ? "0" : ""));
            if (type.equals("n")) {
                withNumbers.set(row);
            }
        }

        String text() {
            int width = rows.values().stream().mapToInt(List::size).max().orElse(0);
            StringBuilder text = new StringBuilder();
            int line = 1;
            for (Map.Entry<Integer, List<String>> cells : rows.entrySet()) {
                count((long) width + cells.getKey() - line);
                text.append("\n".repeat(Math.max(0, cells.getKey() - line)))
                        .append(cells.getValue().stream().map(Sheet::quoted).collect(Collectors.joining(",")))
                        .append(",".repeat(width - cells.getValue().size()));
                line = cells.getKey();
            }
            return text.append('\n').toString();
        }

        private static String quoted(String cell) {
            String oneLine = cell.replaceAll("\\R", " ");
            return oneLine.contains(",") || oneLine.contains("\"")
                    ? '"' + oneLine.replace("\"", "\"\"") + '"'
                    : oneLine;
        }
    }
}
