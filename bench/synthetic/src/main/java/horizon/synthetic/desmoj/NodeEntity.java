package horizon.synthetic.desmoj;

import desmoj.core.simulator.Entity;
import desmoj.core.simulator.Model;
import horizon.synthetic.Node;

/** The entity of a node. An event's entity is its unit. */
final class NodeEntity<N extends Node> extends Entity {
  final N node;

  NodeEntity(Model owner, N node) {
    super(owner, "Node", false);
    this.node = node;
  }
}
