package org.cpgr.io.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cpgr.core.util.Limits;
import org.cpgr.io.names.Names;
import org.cpgr.io.text.Numbers;

/** Stores the names of each side in the shortest of three forms. */
final class NameCodec {
  private NameCodec() {}

  static void write(List<String> names, int leftCount, ByteSink out) throws IOException {
    writeSide(names.subList(0, leftCount), out);
    writeSide(names.subList(leftCount, names.size()), out);
  }

  static List<String> read(int vertexCount, int leftCount, ByteSource in) throws IOException {
    return Names.concat(readSide(leftCount, in), readSide(vertexCount - leftCount, in));
  }

  private static void writeSide(List<String> names, ByteSink out) throws IOException {
    if (names.isEmpty()) {
      return;
    }
    int form = formOf(names);
    out.writeByte(form);
    long previous = 0;
    for (String name : form == Layout.NAMES_COUNTING ? names.subList(0, 1) : names) {
      if (form == Layout.NAMES_TEXT) {
        byte[] bytes = name.getBytes(UTF_8);
        out.writeVarying(bytes.length);
        out.writeBytes(bytes);
      } else {
        long number = Numbers.plain(name);
        out.writeVarying(number - previous);
        previous = number;
      }
    }
  }

  private static int formOf(List<String> names) {
    long previous = Numbers.NONE;
    for (String name : names) {
      long number = Numbers.plain(name);
      if (number <= previous) {
        return Layout.NAMES_TEXT;
      }
      previous = number;
    }
    boolean consecutive = previous - Numbers.plain(names.get(0)) == names.size() - 1;
    return consecutive ? Layout.NAMES_COUNTING : Layout.NAMES_ASCENDING;
  }

  private static List<String> readSide(int count, ByteSource in) throws IOException {
    if (count == 0) {
      return List.of();
    }
    return switch (in.readByte()) {
      case Layout.NAMES_COUNTING -> Names.counting(in.readVarying(), count);
      case Layout.NAMES_ASCENDING -> readAscending(count, in);
      case Layout.NAMES_TEXT -> readTexts(count, in);
      default -> throw ByteSource.damaged("its names have an unknown form");
    };
  }

  private static List<String> readAscending(int count, ByteSource in) throws IOException {
    LongArrayList numbers = new LongArrayList();
    long number = 0;
    while (numbers.size() < count) {
      number += in.readVarying();
      numbers.add(number);
    }
    return Names.of(numbers.toLongArray());
  }

  private static List<String> readTexts(int count, ByteSource in) throws IOException {
    List<String> texts = new ArrayList<>();
    while (texts.size() < count) {
      texts.add(new String(in.readBytes(in.readBelow(Limits.MAX_ARRAY)), UTF_8));
    }
    return texts;
  }
}
