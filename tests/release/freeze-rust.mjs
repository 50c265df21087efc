// Prints Rust that uses every public item of the libraries, and so compiles only while they last.
// Its arguments are the folder of rustdoc's JSON files, and the public crates, each before those
// that use it. What an earlier release's file already holds is left out.

import { readFileSync } from "node:fs";
import { printIfNew } from "./earlier.mjs";

const PRELUDE = `Box Clone Copy Default Eq FnOnce FromIterator Into IntoIterator Iterator Option Ord
  PartialEq PartialOrd Result Send String Sync Unpin Vec`.split(/\s+/);
const UNSTABLE_TRAITS = ["Freeze", "StructuralPartialEq", "UnsafeUnpin"];

/** From where an item is defined to where users find it. */
const publicPaths = new Map();
let crate;

const tagged = (value) => (typeof value === "string" ? [value] : Object.entries(value)[0]);
const items = (ids) => ids.map((id) => crate.index[id]).filter(Boolean);
const angled = (list) => (list.length > 0 ? `<${list.join(", ")}>` : "");
const isOpen = (item) => item.attrs.includes("non_exhaustive");
const emit = (path, rest, start = "fn") =>
  printIfNew(`${start} ${path.replace(/\W+/g, "_")}${rest}`);

/** Takes the case for a value's tag. An unknown one is an error, so that nothing is left out. */
function match(value, cases) {
  const [tag, inner] = tagged(value);
  if (!cases[tag]) throw new Error(`cannot freeze a ${tag} yet: ${JSON.stringify(inner)}`);
  return cases[tag](inner);
}

const [folder, ...released] = process.argv.slice(2);
const load = (name) => JSON.parse(readFileSync(`${folder}/${name}.json`, "utf8"));

/** The item with this id in `from`. One from an internal crate is looked up there. */
function find(from, id) {
  if (from.index[id]) return { home: from, item: from.index[id] };
  const { path } = from.paths[id];
  if (released.includes(path[0])) return {};
  const home = load(path[0]);
  const [own] = Object.entries(home.paths).find(([, other]) => `${other.path}` === `${path}`);
  return find(home, own);
}

function* exported(from, module, prefix) {
  for (const entry of module.inner.module.items.map((id) => from.index[id]).filter(Boolean)) {
    const { id, name, is_glob } = entry.inner.use ?? entry;
    const [{ home, item }, path] = [find(from, id), is_glob ? prefix : `${prefix}::${name}`];
    if (item?.inner.module) yield* exported(home, item, path);
    else yield { home, item, path };
  }
}

function named({ id, args }, scope, more = []) {
  const defined = crate.paths[id].path;
  const name = defined.at(-1);
  const standard = PRELUDE.includes(name) ? name : `std::${defined[1]}::${name}`;
  const path = publicPaths.get(defined.join("::")) ?? standard;
  const type = (inner) => typeOf(inner, scope);
  return match(args ?? { angle_bracketed: { args: [], constraints: [] } }, {
    parenthesized: ({ inputs, output }) =>
      `${path}(${inputs.map(type).join(", ")})${output ? ` -> ${type(output)}` : ""}`,
    angle_bracketed: ({ args, constraints }) =>
      path +
      angled([
        ...args.map((arg) => match(arg, { type, lifetime: (name) => lifetime(name, scope) })),
        ...constraints.map(({ name, binding }) => `${name} = ${type(binding.equality.type)}`),
        ...more,
      ]),
  });
}

const lifetime = (name, scope) => (name && name !== "'_" ? name : (scope.elided ?? "'_"));

function boundsOf(bounds, scope) {
  const bound = (each) =>
    match(each, {
      trait_bound: ({ trait }) => named(trait, scope),
      outlives: (name) => lifetime(name, scope),
      use: (captured) => `use<${captured.map((each) => lifetime(tagged(each)[1], scope))}>`,
    });
  return bounds.map(bound).join(" + ");
}

/** `scope.self` stands for `Self`, and `scope.elided` for a lifetime that is left out. */
function typeOf(type, scope) {
  const inner = (each) => typeOf(each, scope);
  return match(type, {
    resolved_path: (path) => named(path, scope),
    generic: (name) => (name === "Self" ? scope.self : name),
    primitive: (name) => name,
    tuple: (types) => `(${types.map(inner).join(", ")})`,
    slice: (type) => `[${inner(type)}]`,
    array: ({ type, len }) => `[${inner(type)}; ${len}]`,
    impl_trait: (bounds) => `impl ${boundsOf(bounds, scope)}`,
    dyn_trait: ({ traits }) => `dyn ${traits.map(({ trait }) => named(trait, scope)).join(" + ")}`,
    borrowed_ref: (to) =>
      `&${lifetime(to.lifetime, scope)} ${to.is_mutable ? "mut " : ""}`.replace("'_ ", "") +
      inner(to.type),
  });
}

function parametersOf({ params, where_predicates }, scope) {
  if (where_predicates.length > 0) throw new Error("cannot freeze a where clause yet");
  return params
    .filter(({ kind }) => !kind.type?.is_synthetic)
    .map(({ name, kind }) =>
      kind.type?.bounds.length ? `${name}: ${boundsOf(kind.type.bounds, scope)}` : name,
    );
}

/** A function with the released signature, which passes its arguments on. */
function freezeCall(path, { sig, generics, header }, self, outer = []) {
  const borrows = sig.inputs[0]?.[0] === "self" && sig.inputs[0][1].borrowed_ref;
  const tied = { self, elided: borrows ? "'s" : undefined };
  const names = sig.inputs.map(([name]) => (name === "self" ? "this" : name));
  const inputs = sig.inputs.map(([, type], at) => {
    names[at] = /^[a-z]\w*$/.test(names[at]) ? names[at] : `argument${at}`;
    return `${names[at]}: ${typeOf(type, at === 0 ? tied : { self })}`;
  });
  const all = [...(borrows ? ["'s"] : []), ...outer, ...parametersOf(generics, { self })];
  const output = sig.output ? ` -> ${typeOf(sig.output, tied)}` : "";
  const body = `${path}(${names.join(", ")})${output ? "" : ";"}`;
  const rest = `${angled(all)}(${inputs.join(", ")})${output} { ${body} }`;
  emit(path, rest, header.is_const ? "const fn" : "fn");
}

/** Reads each field of a struct or a variant, and builds it where an outsider may. */
function freezeFields(path, item, self) {
  const { kind } = tagged(item.inner)[1];
  const shape = kind.plain ?? kind.struct ?? { fields: kind.tuple ?? [] };
  const fields = items(shape.fields).map(({ name, inner }, at) => {
    const type = typeOf(inner.struct_field, { self });
    return { name, type, binding: kind.tuple ? `field${at}` : name };
  });
  for (const { name, type } of fields) {
    const read = `{ let ${path} { ${name}: field, .. } = this else { return }; let _: *const ${type} = field; }`;
    emit(`${path}_field_${name}`, `(this: &${self}) ${read.replace(/'a\b/g, "'static")}`);
  }
  if (isOpen(item) || shape.has_stripped_fields || fields.length < shape.fields.length) {
    return emit(`${path}_pattern`, `(this: &${self}) -> bool { matches!(this, ${path} { .. }) }`);
  }
  const bindings = fields.map(({ binding }) => binding).join(", ");
  const inputs = fields.map(({ binding, type }) => `${binding}: ${type}`).join(", ");
  const given = kind.tuple ? `(${bindings})` : typeof kind === "string" ? "" : ` { ${bindings} }`;
  emit(`${path}_literal`, `(${inputs}) -> ${self} { ${path}${given} }`.replace(/'a\b/g, "'static"));
}

function freezeVariants(path, item, self) {
  const variants = items(item.inner.enum.variants);
  for (const variant of variants) freezeFields(`${path}::${variant.name}`, variant, self);
  if (!isOpen(item)) {
    const arms = variants.map(({ name }) => `${path}::${name} { .. }`).join(" | ");
    emit(`${path}_exhaustive`, `(this: ${self}) { match this { ${arms} => {} } }`);
  }
  if (!variants.every(({ inner }) => inner.variant.kind === "plain")) return;
  let number = -1;
  for (const { name, inner } of variants) {
    number = Number(inner.variant.discriminant?.value ?? number + 1);
    printIfNew(`const _: () = assert!(${path}::${name} as isize == ${number});`);
  }
}

function freezeType(path, item) {
  const { impls, generics } = tagged(item.inner)[1];
  const self = path + angled(generics.params.map(() => "'static"));
  (item.inner.enum ? freezeVariants : freezeFields)(path, item, self);
  const traits = [];
  for (const { impl } of items(impls).map(({ inner }) => inner)) {
    if (impl.blanket_impl || impl.is_negative || UNSTABLE_TRAITS.includes(impl.trait?.path))
      continue;
    const scope = { self: typeOf(impl.for, {}) };
    const forEver = (text) => text.replace(/'\w+/g, "'static").replace(/&(?!')/g, "&'static ");
    if (impl.trait) {
      const types = items(impl.items)
        .filter(({ inner }) => inner.assoc_type)
        .map(({ name, inner }) => `${name} = ${typeOf(inner.assoc_type.type, scope)}`);
      traits.push(forEver(`${scope.self}: ${named(impl.trait, scope, types)}`));
      continue;
    }
    for (const { name, inner } of items(impl.items)) {
      match(inner, {
        function: (call) =>
          freezeCall(`${path}::${name}`, call, scope.self, parametersOf(impl.generics, scope)),
        assoc_const: ({ type }) => freezeConstant(`${path}::${name}`, type, scope),
      });
    }
  }
  const own = traits.sort().filter((bound) => bound.startsWith(`${self}: `));
  const others = traits.filter((bound) => !own.includes(bound));
  const bounds = [own.join(", ").replaceAll(`, ${self}: `, " + "), ...others];
  emit(`${path}_traits`, `() where ${bounds.join(", ")} {}`);
}

const freezeConstant = (path, type, scope) =>
  printIfNew(`const _: ${typeOf(type, scope)} = ${path};`);

/** Calls each method, and implements the trait with the required ones alone, and with all. */
function freezeTrait(path, trait) {
  const methods = items(trait.items).map(({ name, inner }) => ({ name, ...inner.function }));
  const name = path.split("::").at(-1);
  const self = trait.is_dyn_compatible ? `(dyn ${path} + 'static)` : `Whole${name}`;
  for (const method of methods) freezeCall(`${path}::${method.name}`, method, self);
  emit(
    `${path}_supertraits`,
    `<T: ${path}>(this: T) -> impl ${boundsOf(trait.bounds, {})} { this }`,
  );
  for (const type of [`Least${name}`, `Whole${name}`]) {
    const lines = [`struct ${type};\nimpl ${path} for ${type} {`];
    for (const { name, sig, has_body } of methods) {
      if (has_body && type.startsWith("Least")) continue;
      const typed = (each) => typeOf(each, { self: "Self" });
      const inputs = sig.inputs.map(
        ([name, each]) => `${name === "self" ? name : "_"}: ${typed(each)}`,
      );
      const output = sig.output ? typed(sig.output) : "()";
      lines.push(`    fn ${name}(${inputs.join(", ")}) -> ${output} { panic!() }`);
    }
    printIfNew(`${lines.join("\n")}\n}`);
  }
}

console.log(`//! The public items that this release added, as \`tests/release/freeze-rust.mjs\` wrote it.
//! An error here is a program of a user's that no longer compiles. Mend the library, not this file.

#![allow(dead_code, deprecated, irrefutable_let_patterns, non_snake_case, unused_imports, clippy::all)]`);

for (const name of released) {
  const top = load(name);
  const all = [...exported(top, top.index[top.root], name)].sort((a, b) =>
    a.path < b.path ? -1 : 1,
  );
  for (const { home, item, path } of all) {
    if (item) publicPaths.set(home.paths[item.id].path.join("::"), path);
  }
  for (const { home, item, path } of all) {
    crate = home;
    printIfNew(`use ${path} as _;`);
    // Another public crate's item is frozen there.
    if (!item) continue;
    match(item.inner, {
      struct: () => freezeType(path, item),
      enum: () => freezeType(path, item),
      trait: (trait) => freezeTrait(path, trait),
      function: (call) => freezeCall(path, call),
      constant: ({ type }) => freezeConstant(path, type, {}),
      type_alias: ({ type }) => emit(path, `(this: ${path}) -> ${typeOf(type, {})} { this }`),
    });
  }
}
