package org.cpgr.io.read.markup;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.TextLimits;

/** Flattens the JSON of one node or edge into texts by key. */
final class JsonItems {
  static final List<String> SOURCES =
      List.of(
          "source",
          "from",
          "src",
          "_from",
          "source_id",
          "sourceid",
          "start",
          "startnode",
          "node1",
          "u");
  static final List<String> TARGETS =
      List.of(
          "target",
          "to",
          "dst",
          "_to",
          "target_id",
          "targetid",
          "end",
          "endnode",
          "node2",
          "v",
          "dest",
          "destination");

  private static final Set<String> ITEM_WRAPPERS =
      Set.of("data", "attributes", "properties", "metadata");

  private final JsonParser json;

  JsonItems(JsonParser json) {
    this.json = json;
  }

  /** Reads the object that starts here. */
  void readObject(Map<String, String> item) throws IOException {
    for (int depth = 1; depth > 0; ) {
      if (json.nextToken() == JsonToken.END_OBJECT) {
        depth--;
        continue;
      }
      String key = json.currentName();
      if (json.nextToken() == JsonToken.START_OBJECT && ITEM_WRAPPERS.contains(key)) {
        depth++;
      } else {
        readValue(item, key, depth);
      }
    }
  }

  /**
   * Reads the value that starts here. A member of a wrapper, at a depth above 1, never replaces an
   * outer one.
   */
  void readValue(Map<String, String> item, String key, int depth) throws IOException {
    boolean isObject = json.currentToken() == JsonToken.START_OBJECT;
    if (isObject && ITEM_WRAPPERS.contains(key)) {
      readMembers((name, text) -> item.putIfAbsent(name, text));
    } else if (isObject && (SOURCES.contains(key) || TARGETS.contains(key))) {
      // After a layout has run, D3 saves each end as the whole node.
      readMembers(
          (name, text) -> {
            if (name.equals("id") || (name.equals("name") && !item.containsKey(key))) {
              item.put(key, text);
            }
          });
    } else if (json.currentToken() != JsonToken.VALUE_NULL) {
      item.merge(key, valueText(), (old, now) -> depth == 1 ? now : old);
    }
  }

  private void readMembers(BiConsumer<String, String> member) throws IOException {
    while (json.nextToken() != JsonToken.END_OBJECT) {
      String key = json.currentName();
      json.nextToken();
      member.accept(key, valueText());
    }
  }

  /**
   * Reads a list of two ends and perhaps a weight or attributes. The parser is on its first value.
   */
  void readPair(Map<String, String> item) throws IOException {
    List<String> keys = List.of("source", "target", "weight");
    for (int place = 0; json.currentToken() != JsonToken.END_ARRAY; place++, json.nextToken()) {
      if (place == keys.size()) {
        throw new BadInput(
            line(), "an edge is a list of more than three values; write it as [source, target]");
      }
      if (place == 2 && json.currentToken() == JsonToken.START_OBJECT) {
        readMembers(item::putIfAbsent);
      } else {
        item.put(keys.get(place), valueText());
      }
    }
  }

  /**
   * Returns the value that starts here as text. It may be a list, as NetworkX writes a tuple that
   * is an id.
   */
  String valueText() throws IOException {
    StringJoiner parts = new StringJoiner(", ");
    boolean isList = json.currentToken().isStructStart();
    int depth = 0;
    do {
      JsonToken token = depth == 0 ? json.currentToken() : json.nextToken();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (token.isScalarValue() && parts.length() < TextLimits.MAX_FIELD) {
        parts.add(json.getText().strip());
      }
    } while (depth > 0);
    return isList ? "(" + parts + ")" : parts.toString();
  }

  long line() {
    return json.currentLocation().getLineNr();
  }
}
