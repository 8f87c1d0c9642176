// Makes new sentences from old ones, by replacing a subtree.
import { makeTree, type Tree } from "./tree";

/** A subtree, and the way down to it. */
export interface Place {
  tree: Tree;
  parent?: Place;
  /** Among the parent's children. */
  index: number;
}

/** All the places in a tree, the outer ones first. */
export function placesIn(root: Tree): Place[] {
  const places: Place[] = [{ tree: root, index: 0 }];
  for (const parent of places)
    for (const [index, tree] of parent.tree.children.entries()) places.push({ tree, parent, index });
  return places;
}

/** The place of a tree's nth node, counting from 0 in reading order. */
export function placeAt(root: Tree, nth: number): Place {
  let place: Place = { tree: root, index: 0 };
  for (let left = nth; left-- > 0; ) {
    const { children } = place.tree;
    let index = 0;
    while (left >= children[index].nodes) left -= children[index++].nodes;
    place = { tree: children[index], parent: place, index };
  }
  return place;
}

/** The whole tree, with another subtree at a place. */
export function replaced(place: Place, replacement: Tree): Tree {
  let tree = replacement;
  for (let at = place; at.parent; at = at.parent) {
    const { symbol, rule, children } = at.parent.tree;
    tree = makeTree(symbol, rule, children.with(at.index, tree), false) as Tree;
  }
  return tree;
}
