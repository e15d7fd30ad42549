"""Vertex connectivity. For a pair, CutInput.java has numbered the two 0 and 1."""


def igraph_connectivity(question):
    graph = question.igraph().simplify()
    ends = (0, 1) if question.name.startswith("pair:") else ()
    return lambda: graph.vertex_connectivity(*ends), int
