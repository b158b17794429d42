import { expect, test } from "vitest";
import { catalogSystem } from "../../src/catalog/systems.js";
import { systemFromJson, systemFromText, systemToJson, systemToText } from "../../src/formats/system.js";
import { atomAreas, codingLanguage } from "../../src/torus/index.js";
import { seeded } from "../support.js";
import { GOLDEN, HALVES, systemFile } from "../torus/support.js";

const file = systemFile(GOLDEN, HALVES);

test.each(["z-torus", "jeandel-rao-torus", "metallic-2-torus"])("%s survives writing and reading", (name) => {
  const system = catalogSystem(name);
  const copy = systemFromText(systemToText(system));
  expect(atomAreas(copy.partition).map(String)).toEqual(atomAreas(system.partition).map(String));
  expect(codingLanguage(copy, [2, 2])).toEqual(codingLanguage(system, [2, 2]));
  expect(JSON.parse(systemToText(system))).toEqual(systemToJson(system));
});

test("a rational system needs no field, and may use plain numbers and segments", () => {
  const square = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ];
  const segments = [
    [
      [0, 0],
      [1, 0],
    ],
    [
      [0, 0.1],
      [1, 0.1],
    ],
  ];
  const system = systemFromJson({
    lattice: [
      [1, 0],
      [3, 1],
    ],
    rotation: [
      ["1/3", 0],
      [0, 0.5],
    ],
    segments,
    domain: square,
  });
  expect(atomAreas(system.partition).map(String)).toEqual(["1/10", "9/10"]);
  expect(systemToJson(system)).not.toHaveProperty("field");
});

test.each([
  [{ formatVersion: 2 }, "newer"],
  [{ lattice: undefined }, "lattice: expected two points"],
  [
    {
      rotation: [
        ["phi", "0"],
        ["0", "tau"],
      ],
    },
    'rotation: cannot read "tau"',
  ],
  [
    {
      rotation: [
        [1 / 3, 0],
        [0, 0],
      ],
    },
    "at most 15 digits",
  ],
  [{ field: null }, 'unknown name "phi"'],
  [{ field: "phi" }, "field: expected an object"],
  [{ partition: [] }, "no atoms"],
  [{ partition: [file.partition[0], { ...file.partition[1], label: "a" }] }, "partition[1]: the label"],
  [{ partition: [{ ...file.partition[0], label: 1e9 }] }, "past the limit"],
  [{ partition: [{ label: 0, vertices: Array(2000).fill([0, 0]) }] }, "past the limit"],
  [{ segments: [] }, "exactly one"],
])("a fault is named %#", (change, message) => expect(() => systemFromJson({ ...file, ...change })).toThrow(message));

test("fuzz: a damaged file is read as a system of the right area, or refused", () => {
  const random = seeded(31);
  const junk = [
    null,
    true,
    -1,
    0,
    2,
    0.5,
    1e300,
    "",
    "0",
    "1",
    "1/2",
    "phi",
    "1/0",
    "9^999",
    "x^2 - 2",
    [],
    {},
    [["1"]],
  ];
  const damage = (value) => {
    if (typeof value !== "object" || random(8) === 0) return junk[random(junk.length)];
    const keys = Object.keys(value);
    const key = keys[random(keys.length)];
    return Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: damage(value[key]) });
  };
  const { partition, ...head } = file;
  const starts = [file, { ...head, segments: partition.map(({ vertices }) => vertices.slice(1)) }];
  let read = 0;
  for (let run = 0; run < Number(process.env.WANGKIT_FUZZ_RUNS ?? 400); run++) {
    const whole = JSON.stringify(damage(starts[run % 2]));
    const text = random(10) === 0 ? whole.slice(0, random(whole.length)) : whole;
    let system: ReturnType<typeof systemFromText>;
    try {
      system = systemFromText(text);
    } catch (error) {
      expect(error.name, `${text}: ${error.stack}`).toBe("InputError");
      continue;
    }
    const [[a, b], [c, d]] = system.lattice;
    const ratio = atomAreas(system.partition)
      .reduce((x, y) => x.add(y))
      .div(a.mul(d).sub(b.mul(c)));
    expect(String(ratio), text).toMatch(/^-?1$/);
    read++;
  }
  expect(read).toBeGreaterThan(10);
});
