// The pairs of visible texts in a player that cover one another.

export default function overlaps(player) {
  const clippedBy = (element) => {
    const frames = [];
    for (let box = element; box; box = box.parentElement) {
      const style = getComputedStyle(box);
      const isHidden = style.opacity === "0" || style.display === "none";
      if (isHidden || style.visibility === "hidden") return [new DOMRect()];
      if (style.overflow !== "visible") frames.push(box.getBoundingClientRect());
    }
    return frames;
  };
  const common = (...boxes) => ({
    left: Math.max(...boxes.map((box) => box.left)),
    right: Math.min(...boxes.map((box) => box.right)),
    top: Math.max(...boxes.map((box) => box.top)),
    bottom: Math.min(...boxes.map((box) => box.bottom)),
  });
  const isSeen = ({ left, right, top, bottom }) => right - left > 2 && bottom - top > 2;
  const texts = [];
  const walker = document.createTreeWalker(player, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    const parent = node.parentElement;
    // Formulas stack their parts, a table's cells slide under its heads, and a cross is a sign.
    if (!node.data.trim() || parent.closest("math, .dp td, .cross") || !parent.checkVisibility()) continue;
    const range = document.createRange();
    range.selectNodeContents(node);
    for (const { left, right, top, bottom, height } of range.getClientRects()) {
      const ink = { left, right, top: top + 0.25 * height, bottom: bottom - 0.2 * height };
      const box = common(ink, ...clippedBy(parent));
      if (isSeen(box)) texts.push({ node, box });
    }
  }
  return texts.flatMap((a, i) =>
    texts
      .slice(0, i)
      .filter((b) => a.node !== b.node && isSeen(common(a.box, b.box)))
      .map((b) => `${a.node.data} × ${b.node.data}`),
  );
}
