package org.cpgr.io.text;

/** A stretch of text that holds whole rows, so that it can be split without the rest. */
final class RowBlock {
  char[] text;

  /** The number of characters. The last is a line end, so scanning loops need no other bound. */
  int length;

  /** Creates an empty block, which grows if one row needs more than this many characters. */
  RowBlock(int capacity) {
    text = new char[capacity];
  }
}
