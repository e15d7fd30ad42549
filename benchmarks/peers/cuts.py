"""Vertex connectivity. For a pair, CutInput.java has numbered the two 0 and 1."""


def igraph_connectivity(question):
    unasked = question.igraph().simplify()
    ends = (0, 1) if question.name.startswith("pair:") else ()
    fresh = [None]

    def reset():
        # igraph remembers whether a graph is connected, so a second call would time a look-up.
        fresh[0] = unasked.copy()

    return lambda: fresh[0].vertex_connectivity(*ends), int, reset
