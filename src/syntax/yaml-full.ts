import { isAlias, isMap, isScalar, isSeq, parseDocument, type Node as YamlNode } from "yaml";
import { emptyObject, members, type Node, type ObjectNode, scalar, setMember, walk } from "./node.js";
import { type Meter, type Parsed, withinLimits } from "./parsed.js";

export function parseFullYaml(text: string): Parsed {
  return withinLimits((meter) => {
    const document = parseDocument(text, { uniqueKeys: false, prettyErrors: false });
    const [error] = document.errors;
    if (error?.code === "RESOURCE_EXHAUSTION") throw new RangeError(error.message);
    if (error)
      return {
        problem: { message: `it is not valid YAML (${error.message})`, start: error.pos[0], end: error.pos[1] },
      };
    const builder = new TreeBuilder(meter);
    const root = builder.convert(document.contents, 0, 0);
    const start = builder.danglingAlias;
    if (start === undefined) return { root };
    return {
      problem: { message: "it is not valid YAML (a value starts with * and names no anchor)", start, end: start + 1 },
    };
  });
}

class TreeBuilder {
  danglingAlias: number | undefined;
  private readonly anchors = new Map<string, { node: Node; height: number }>();
  private deepest = 0;

  constructor(private readonly meter: Meter) {}

  convert(source: unknown, depth: number, offset: number): Node {
    if (!isMap(source) && !isSeq(source) && !isScalar(source) && !isAlias(source)) return scalar(null, offset, offset);
    const [start, end] = source.range ?? [offset, offset];
    if (isAlias(source)) return this.follow(source.source, depth, start);
    this.reach(depth, start);
    const node = this.build(source, depth, start, end);
    if (source.anchor) this.anchors.set(source.anchor, { node, height: this.deepest - depth });
    return node;
  }

  private reach(depth: number, offset: number): void {
    this.deepest = Math.max(this.deepest, depth);
    this.meter.count(depth, offset);
  }

  /** An alias costs what it stands for, so a chain of them meets the limits instead of exploding. */
  private follow(name: string, depth: number, offset: number): Node {
    const anchor = this.anchors.get(name);
    if (!anchor) {
      this.danglingAlias ??= offset;
      return scalar(null, offset, offset);
    }
    walk(anchor.node, () => this.reach(depth + anchor.height, offset));
    return anchor.node;
  }

  private build(source: YamlNode, depth: number, start: number, end: number): Node {
    if (isSeq(source))
      return { type: "array", items: source.items.map((item) => this.convert(item, depth + 1, start)), start, end };
    if (!isMap(source)) return scalar(isScalar(source) ? source.value : null, start, end);
    const object = emptyObject(start, end);
    const merged: Node[] = [];
    for (const pair of source.items) {
      const keyNode = this.convert(pair.key, depth + 1, start);
      const key = "value" in keyNode ? String(keyNode.value) : "";
      const value = this.convert(pair.value, depth + 1, keyNode.end);
      if (key === "<<") merged.push(value);
      else setMember(object, { key, value, start: keyNode.start, end: keyNode.end });
    }
    return inherit(object, merged);
  }
}

function inherit(object: ObjectNode, merged: readonly Node[]): ObjectNode {
  const parents = merged.flatMap((node) => (node.type === "array" ? node.items : [node]));
  for (const inherited of parents.flatMap(members)) {
    if (!object.members.has(inherited.key)) setMember(object, inherited);
  }
  return object;
}
