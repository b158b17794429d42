// A small, slow checker of DRAT proofs without deletions, for machines that lack drat-trim.

export function clausesOf(text) {
  const lines = text.split("\n").filter((line) => /^-?\d/.test(line));
  return lines.map((line) => line.trim().split(" ").map(Number).slice(0, -1));
}

/** Whether each line is RUP, or RAT on its first literal, and the last one is the empty clause. */
export function verifyDrat(cnf, drat) {
  const containing = new Map();
  const short = [];
  const add = (clause) => {
    if (clause.length < 2) short.push(clause);
    for (const literal of clause) if (!containing.get(literal)?.push(clause)) containing.set(literal, [clause]);
  };
  const implied = (clause) => {
    const holding = new Set(clause.map((literal) => -literal));
    const falsified = (other) => {
      let open = 0;
      for (const literal of other) {
        if (holding.has(-literal)) continue;
        if (open !== 0) return false;
        open = literal;
      }
      if (open !== 0) holding.add(open);
      return open === 0;
    };
    if (clause.some((literal) => holding.has(literal)) || short.some(falsified)) return true;
    for (const literal of holding) if (containing.get(-literal)?.some(falsified)) return true;
    return false;
  };
  const isRat = (clause) =>
    clause.length > 0 &&
    (containing.get(-clause[0]) ?? []).every((other) => implied([...clause, ...other.filter((l) => l !== -clause[0])]));

  for (const clause of clausesOf(cnf)) add(clause);
  const lines = clausesOf(drat);
  for (const clause of lines) {
    if (!implied(clause) && !isRat(clause)) return false;
    add(clause);
  }
  return lines.at(-1)?.length === 0;
}
