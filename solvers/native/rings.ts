/**
 * The cells in square rings around the centre, each ring from the middles of its sides to its corners.
 * A patch grown this way has a short border, so a wrong tile shows up before much is built on it.
 */
export function ringOrder(width: number, height: number): Int32Array {
  const order = new Int32Array(width * height);
  const [cx, cy] = [width >> 1, height >> 1];
  let count = 0;
  const mirrored = (dx: number, dy: number): void => {
    for (let x = cx - dx; x <= cx + dx; x += 2 * dx || 1) {
      for (let y = cy - dy; y <= cy + dy; y += 2 * dy || 1) {
        if (x >= 0 && x < width && y >= 0 && y < height) order[count++] = x * height + y;
      }
    }
  };
  for (let ring = 0; count < order.length; ring++) {
    for (let along = 0; along <= Math.min(ring, cx, cy); along++) {
      mirrored(ring, along);
      if (along < ring) mirrored(along, ring);
    }
  }
  return order;
}
