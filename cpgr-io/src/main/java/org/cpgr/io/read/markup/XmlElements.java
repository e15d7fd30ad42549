package org.cpgr.io.read.markup;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Setting;
import org.cpgr.io.text.TextInput;
import org.cpgr.io.text.TextLimits;

/**
 * A cursor over the tags of an XML text. It ignores namespaces and schemas, and never opens another
 * file: no DTD is loaded, and a text that declares entities is refused.
 */
final class XmlElements {
  private static final String ENTITIES_REFUSED =
      "the DOCTYPE may declare XML entities, which are never read; remove it";
  private static final Pattern PLAIN_DOCTYPE = Pattern.compile("<!DOCTYPE[^\\[<>]*+>");

  /**
   * These limits are lifted. They differ between JDKs and count every &amp;amp;, and a text that
   * declares no entities does not need them.
   */
  private static final List<String> JDK_LIMITS =
      List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit");

  private final XMLStreamReader xml;
  private final Deque<String> open = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();
  private String name = "";

  /** Opens a text whose root element must have this name. */
  XmlElements(TextInput input, String root) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    JDK_LIMITS.forEach(limit -> factory.setProperty("jdk.xml." + limit, 0));
    try {
      xml = factory.createXMLStreamReader(input.withHead(withoutDoctype(input.head())));

    } catch (XMLStreamException e) {
      throw refusal(e);
    }
    if (!next() || !name.equals(root)) {
      throw refuse("the root element is not <" + root + ">; see " + Setting.FORMAT);
    }
  }

  /**
   * With a DOCTYPE the JDK drops unknown entities from attributes in silence, and prints a stack
   * trace if it is cut. So the parser never gets to see one.
   */
  private static String withoutDoctype(String head) throws BadInput {
    // A declaration is legal only at the very start, but people paste it after an empty line.
    String text = head.stripLeading();
    int at = 0;
    while (at >= 0 && (text.startsWith("<?", at) || text.startsWith("<!--", at))) {
      int end = text.indexOf(text.startsWith("<?", at) ? "?>" : "-->", at);
      at = end < 0 ? -1 : text.indexOf('<', end);
    }
    if (!text.startsWith("<!DOCTYPE", at)) {
      return text;
    }
    Matcher doctype = PLAIN_DOCTYPE.matcher(text).region(at, text.length());
    if (!doctype.lookingAt()) {
      throw new BadInput(ENTITIES_REFUSED);
    }
    return text.substring(0, at)
        + doctype.group().replaceAll("\\S", " ")
        + text.substring(doctype.end());
  }

  /** Moves to the next start or end tag; returns false at the end of the text. */
  boolean next() throws IOException {
    text.setLength(0);
    try {
      while (xml.hasNext()) {
        switch (xml.next()) {
          case XMLStreamConstants.START_ELEMENT -> {
            name = xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
            open.push(name);
            TextLimits.checkDepth(open.size(), line());
            return true;
          }
          case XMLStreamConstants.END_ELEMENT -> {
            name = open.pop();
            return true;
          }
          case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
            if (text.length() < TextLimits.MAX_FIELD) {
              text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
          }
          case XMLStreamConstants.DTD, XMLStreamConstants.ENTITY_REFERENCE ->
              throw refuse(ENTITIES_REFUSED);
          default -> {}
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw refusal(e);
    }
  }

  private static IOException refusal(XMLStreamException e) {
    if (e.getNestedException() instanceof IOException failure) {
      return failure;
    }
    String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "").strip();
    long line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber());
    return new BadInput(line, "the XML is cut short or malformed: " + cause, e);
  }

  boolean starts(String element) {
    return xml.isStartElement() && name.equals(element);
  }

  boolean ends(String element) {
    return xml.isEndElement() && name.equals(element);
  }

  /** Returns the number of open elements, with the one that starts here. */
  int depth() {
    return open.size();
  }

  /** Moves to the end tag of the element that starts here. */
  void skipElement() throws IOException {
    int depth = depth();
    while (depth() >= depth) {
      next();
    }
  }

  /** Returns the text between the tag before and this one. */
  String textBefore() {
    return text.toString().strip();
  }

  /** Returns an attribute; the empty string if it is missing. */
  String attribute(String attribute) {
    String value = xml.getAttributeValue(null, attribute);
    return value == null ? "" : value.strip();
  }

  String required(String attribute) throws BadInput {
    String value = attribute(attribute);
    if (value.isEmpty()) {
      throw refuse("<" + name + "> has no " + attribute + "; add it");
    }
    return value;
  }

  /** Returns whether an attribute says that edges are directed. */
  boolean isDirected(String attribute, boolean otherwise) throws BadInput {
    return switch (attribute(attribute).toLowerCase(Locale.ROOT)) {
      case "" -> otherwise;
      case "directed", "true", "1" -> true;
      case "undirected", "mutual", "mixed", "false", "0" -> false;
      default -> throw refuse(attribute + " says neither directed nor undirected; correct it");
    };
  }

  long line() {
    return xml.getLocation().getLineNumber();
  }

  BadInput refuse(String problem) {
    return new BadInput(line(), problem);
  }
}
