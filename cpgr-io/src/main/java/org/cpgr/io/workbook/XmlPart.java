package org.cpgr.io.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A cursor over the tags of one XML file of a workbook. It ignores namespaces, which are the main
 * difference between the strict and the transitional form. It never opens another file.
 */
final class XmlPart {
  /** How a workbook spells a character that XML cannot hold, such as a carriage return. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final XMLStreamReader xml;

  XmlPart(InputStream in) throws IOException {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      xml = factory.createXMLStreamReader(in);
    } catch (XMLStreamException e) {
      throw failure(e);
    }
  }

  /** Moves to the next start tag, and returns false at the end of the file. */
  boolean next() throws IOException {
    return nextWithin("");
  }

  /** Moves to the next start tag, and returns false if the element with this name ends first. */
  boolean nextWithin(String element) throws IOException {
    try {
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          return true;
        }
        if (event == XMLStreamConstants.END_ELEMENT && is(element)) {
          return false;
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw failure(e);
    }
  }

  boolean is(String element) {
    return xml.getLocalName().equals(element);
  }

  /** Returns an attribute, or the empty string if it is missing. */
  String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  boolean isTrue(String attribute) {
    String value = attribute(attribute);
    return value.equals("1") || value.equals("true");
  }

  /** Reads the text of the element that starts here. */
  String text() throws IOException {
    try {
      String text = xml.getElementText();
      return text.contains("_x") ? unescape(text) : text;
    } catch (XMLStreamException e) {
      throw failure(e);
    }
  }

  /** Reads a string that may consist of several formatted runs, without its phonetic guides. */
  String richText() throws IOException {
    String element = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    while (nextWithin(element)) {
      if (is("t")) {
        text.append(text());
      } else if (is("rPh")) {
        while (nextWithin("rPh")) {
          text();
        }
      }
    }
    return text.toString();
  }

  private static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private static IOException failure(XMLStreamException e) {
    return e.getNestedException() instanceof IOException cause ? cause : new IOException(e);
  }
}
