/** All-sources jobs on Apache Spark. Start at {@link org.cpgr.spark.SparkGraph}. */
@NullMarked
package org.cpgr.spark;

import org.jspecify.annotations.NullMarked;
