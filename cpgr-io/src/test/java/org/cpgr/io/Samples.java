package org.cpgr.io;

import java.util.List;

/** Small valid files that use the corners of each format, with the edges that they hold. */
final class Samples {
  record Sample(GraphFormat format, String edges, String text) {}

  static final List<Sample> ALL =
      List.of(
          new Sample(
              GraphFormat.MATRIX_MARKET,
              "1-2 3-3",
              "%%MatrixMarket matrix coordinate real symmetric\n% c\n3 3 2\n2 1 1.5\n3 3 -1e2\n"),
          new Sample(
              GraphFormat.MATRIX_MARKET,
              "1|1 1|3",
              "%%MatrixMarket matrix array real general\n1 3\n1\n0\n2\n"),
          new Sample(GraphFormat.EDGE_LIST, "1|1 2|1", "% bip unweighted\n% 2 2 1\n1 1\n2 1\n"),
          new Sample(
              GraphFormat.CSV,
              "a, \"b\">c c>d",
              "Title\n\nTarget,Source,Weight\nc,\"a, \"\"b\"\"\",1\nd,c,2.5\n"),
          new Sample(GraphFormat.ADJACENCY_MATRIX, "a>b b>a", ";a;b\na;0;1\nb;1,5;0\n"),
          new Sample(GraphFormat.ADJACENCY_LIST, "a>b a>c b>c", "a: b c\nb: c\nc:\n"),
          new Sample(
              GraphFormat.TGF, "Old Mill>dock dock>3", "1 Old Mill\n2 dock\n3\n#\n1 2 road\n2 3\n"),
          new Sample(
              GraphFormat.JSON,
              "a>7 b>7 b>a",
              """
              {"directed": true, "graph": [], "adjacency": [[{"id": "a"}, {"weight": 2, "id": 7}],
              [{"id": 7}], []], "nodes": [{"id": "b"}, {"id": "a"}, {"id": 7}]}
              """),
          new Sample(GraphFormat.DIMACS, "1-2 2-3", "c note\np edge 3 2\nn 1 5\n  e 1 2\ne 3 2\n"),
          new Sample(GraphFormat.DIMACS, "2|1 2|3", "p asn 3 2\nn 2\na 2 1 7\na 2 3 8\n"),
          new Sample(GraphFormat.DIMACS, "1-3", "p tw 3 1\n1 3\n"),
          new Sample(GraphFormat.METIS, "1-3 3-4", "% note\n4 2\n3\n\n1 4\n3\n"),
          new Sample(GraphFormat.METIS, "1-2 1-3", "3 1 0\n2 3\n\n\n"),
          new Sample(GraphFormat.METIS, "1-2", "2 1 011 2\n5 6 2 9\n7 8 1 9\n"),
          new Sample(
              GraphFormat.PAJEK,
              "3>b a b>b b>3",
              "*Network n\n*Vertices 3\n1 \"a b\" 0.1 0.2\n2 b\n*Arcs :1 \"x\"\n1 2 3 c Red\n"
                  + "*Edgeslist\n2 3\n*Partition p\n*Vertices 3\n1\n"),
          new Sample(GraphFormat.PAJEK, "1|3 2|3", "*vertices 3 2\n*matrix\n1\n1\n"),
          new Sample(
              GraphFormat.GRAPHML,
              "A & B>c c>d d>c",
              """
              <?xml version="1.0"?>
              <graphml extra="1"><key id="k" for="node" attr.name="Label"/>
              <graph edgedefault="directed">
              <edge source="a" target="b"/>
              <node id="a"><data key="k">A &amp; <![CDATA[B]]></data></node>
              <node id="b"><data key="g"><y:Shape><y:NodeLabel>c<y:Model/></y:NodeLabel></y:Shape></data>
              <graph edgedefault="undirected"><node id="d"/><edge source="b" target="d"/></graph>
              </node></graph></graphml>
              """),
          new Sample(
              GraphFormat.GEXF,
              "Mill-b",
              """
              <gexf xmlns="http://gexf.net/1.3"><graph><nodes>
              <node id="a" label="Mill"><viz:size value="2"/></node><node id="b"/>
              </nodes><edges><edge source="b" target="a" weight="2"/></edges></graph></gexf>
              """),
          new Sample(
              GraphFormat.GML,
              "Müh \"le\">2",
              """
              Creator "a [b"
              graph [ # note
                edge [ source 1 target 2 weight 1.0e+5 graphics [ source 9 ] ]
                node [ id 1 label "M&#252;h &quot;le&quot;" ] node [ id 2 x -Inf ]
                directed 1
              ]
              """),
          new Sample(GraphFormat.DOT, "a>c a>d b>c b>d", "digraph { a -> {c d}; b -> {c d} }"),
          new Sample(
              GraphFormat.DOT,
              "-1.5-水 a b-e c-e c-水 e-水",
              """
              /* a */ strict GRAPH "g" { rankdir=LR; node [label="\\N"]
              a [label="a" + "\\nb"]; c // declared first
              subgraph s { a } subgraph s { c, } -- e:port:n [color=<<b>x</b>>][w=1]
              {e c} -- 水 -- -1.5
              }
              """),
          new Sample(
              GraphFormat.JSON,
              "(0, 1)-b",
              """
              {"directed": false, "graph": {"nodes": 2}, "nodes": [{"id": [0, 1]}, {"id": "b"}],
               "links": [{"source": [0, 1], "target": "b", "weight": NaN}]}
              """),
          new Sample(
              GraphFormat.JSON,
              "y>x",
              "{\"links\":[{\"source\":1,\"target\":0}],\"nodes\":[{\"name\":\"x\"},{\"name\":\"y\"}]}"),
          new Sample(
              GraphFormat.JSON,
              "y>x",
              "{\"nodes\":[{\"id\":\"x\"},{\"id\":\"y\"}],\"links\":[{\"source\":1,\"target\":0}]}"),
          new Sample(
              GraphFormat.JSON,
              "A>b",
              """
              {"elements": {"nodes": [{"data": {"id": "a", "label": "A"}}, {"data": {"id": "b"}}],
               "edges": [{"data": {"id": "e", "source": "a", "target": "b"}}]}}
              """),
          new Sample(GraphFormat.JSON, "1>2 2>3", "[[1, 2], [2, 3]]"),
          new Sample(
              GraphFormat.JSON,
              "A>b b>c",
              json("{'id': 'a', 'name': 'A'}\n{'source': 'a', 'target': 'b'}\n['b', 'c']\n")),
          new Sample(
              GraphFormat.JSON,
              "a>b b>c c>b",
              json("{'from': 'b', 'to': 'c', 'directed': false}\n{'from': 'a', 'to': 'b'}\n")),
          new Sample(
              GraphFormat.JSON,
              "1>2 2>1 2>3",
              json(
                  "{'vertices': [1, 2, 3], 'arcs': [{'source': 1.0, 'target': '2', 'undirected': true}, [2.0, 3]]}")),
          new Sample(
              GraphFormat.JSON,
              "a>b b>d",
              json("{'nodes': [{'name': 'a'}, {'name': 'b'}], 'links': [['a', 'b'], ['b', 'd']]}")),
          new Sample(
              GraphFormat.JSON,
              "A-b",
              json(
                  "{'graphs': [{'directed': false, 'nodes': {'a': {'label': 'A'}}, 'edges': [['a', 'b']]}, {'edges': [[1, 2]]}]}")),
          new Sample(
              GraphFormat.MATRIX_MARKET,
              "1-2 2-4",
              "%%MatrixMarket matrix coordinate pattern symmetric\n%4 4 2\n2 1\n4 2\n"),
          new Sample(GraphFormat.DIMACS, "1|3 2|3", "p ocr 2 2 2\n1 3\n2 3\n"),
          new Sample(GraphFormat.DIMACS, "1|2", "p ocr 1 1 1 1\n2\n1\n1 2\n"),
          new Sample(GraphFormat.METIS, "1>2 1>3 3>1", "3 3 0\n2 3\n\n1\n"),
          new Sample(
              GraphFormat.PAJEK,
              "a \"b\">c c>3",
              "*Partition p\n*Vertices 3\n1\n2\n2\n*Network n\n*Vertices 3\n1 \"a \"b\"\"\n2 \"c\n*Arcs :1 \"x\"\n*Arcs\n1: 1 2 1\n2: 2 3\n"),
          new Sample(
              GraphFormat.TNTP,
              "1>2 2>3",
              "<NUMBER OF NODES> 3\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n~ init term ;\n\t1\t2\t9\t6\t;\n2 3 9 4;\n"),
          new Sample(
              GraphFormat.DOT,
              "Old Mill ü-R&D",
              "graph { b [label=<<b>Old</b><br/>Mill &uuml;>]; \"R&amp;D\" -- b }"),
          new Sample(
              GraphFormat.CSV,
              "a>b b>c",
              "trip_id,start_time,start_stop,end_stop,km\n1,2020-01-01 10:00,a,b,2\n2,2020-01-01 11:00,b,c,\"3,5\"\n"),
          new Sample(GraphFormat.EDGE_LIST, "(0, 0)>(0, 1)", "(0, 0) (0, 1) {'weight': 2}\n"),
          new Sample(
              GraphFormat.ADJACENCY_MATRIX,
              "p|Mon q|Tue q|Wed",
              "Name,Mon,Tue,Wed,Notes\np,x,,,new\nq,no,Yes,1,\n"),
          new Sample(GraphFormat.GRAPH6, "0-2 0-4 1-3 3-4", "DQc\n"),
          new Sample(GraphFormat.GRAPH6, "0-1 0-2 1-2 5-6", ">>sparse6<<:Fa@x^\n"));

  private Samples() {}

  private static String json(String withApostrophes) {
    return withApostrophes.replace('\'', '"');
  }
}
