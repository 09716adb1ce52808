# The schemas of released saves that carry none. They describe files that exist, so they never change.
# A map is a record, and a tag that starts with + came with version 2 of the world.
parts:
  - &word [list, u32]
  - &point {x: f32, y: f32}
  - &pose {position: *point, rotation: *point}
  - &random {state: u64, inc: u64}
  - &genes {mass: f32, land: f32, carnivore: f32, attack: f32}
  - &needs {injury: f32, hunger: f32, thirst: f32, tiredness: f32, sex: f32}
  - &states [idle, explore, graze, hunt, fight, scavenge, drink, rest, flee, court, defend]
  - &deaths [killed, starved, thirst, drowned, age]
  - &media [land, coffee]
  - &degrees [each, f32, *states]
  - &springs [list, {a: i32, b: i32, stiffness: f32, damping: f32}]
  - &glyph {genes: *genes, strokes: *springs, braces: *springs, masses: [array, f32, 12]}
  - &seam {from: [array, u8, 2], to: [array, u8, 2]}
  - &gait {strokes: [list, {shortest: f32, longest: f32, phase: f32}], feet: [list, {foot: bool, plant: u8, lift: u8}]}
  - &wave {vector: *point, amplitude: [array, f32, 4], phase: [array, f32, 4], foot_phase: f32, duty: f32}
  - &genome
    word: *word
    layout: {poses: [list, *pose], joins: [list, {seam: *seam, bridge: [optional, [enum, [right, down, left, up]]]}],
             closure: [optional, *seam], +body_size: {scale: f32, mass: f32}}
    gaits: [each, {gait: *gait, wave: [optional, *wave]}, *media]
  - &specimen {genome: *genome, glyphs: [list, *glyph]}
  - &place {place: *point, left: f32}
  - &mind_ref {mind: i32, founders: i32}
  - &creature
    id: i64
    motion: {pose: *pose, particles: [list, {position: *point, velocity: *point}], drift: [each, *point, *media],
             clock: u8, ramp: u8, unrest: u8, credit: f32, medium: [enum, *media], pace: f32, spin: *point, shove: *point}
    needs: *needs
    mind: {state: [enum, *states], rule: i32, degree: f32, doing: *degrees, temperament: *degrees,
           habits: [optional, {values: [array, *degrees, 8], situation: u8, distress: f32}], coffee: [optional, *point],
           paper: [optional, *point], wander: *place, shunned: *place, attacker: i64, attacked: f32, covered_by: i32}
    navigation: {goal: [optional, *point], target: i64, route: [list, *point], dodge: f32, engaged: bool, chewing: f32,
                 mark: *point, strode: f32, stalls: i32, squeezing: f32, +path: [list, *point]}
    female: bool
    species: i32
    parentage: {mother: i64, father: i64, generation: i32, origins: [list, [enum, [chance, mother, father]]],
                +mother_word: *word, +father_word: *word}
    age: f32
    lifespan: f32
    flesh: f32
    pregnancy: [optional, {sire: *genome, father: i64, generation: i32, litter: i32, food: f32, +mind_ref: *mind_ref}]
    recovery: f32
    matings: i32
    children: i32
    gathered: f32
    death: [optional, [enum, *deaths]]
    random: *random
    +mind_ref: *mind_ref
  - &sheet {pose: *pose, source: *point, age: f32, serial: i32, columns: i32, rows: [list, {some: u64, whole: u64}]}
  - &tally {founders: i64, newcomers: i64, peak: i64, births: i64, refused: i64, deaths: [each, i64, *deaths],
            paper_eaten: f64, meat_eaten: f64, genes_at_start: *genes, +removed: i64}
  - &series [list, {tick: i64, population: i32, generation: f32, genes: *genes, spread: *genes, needs: *needs,
                    states: [each, i32, *states], tally: *tally, species: i32, largest: [list, {species: i32, members: i32}],
                    paper: i32, light: f32, +minds: [list, i32], +letters: [list, {letter: u32, count: i32}], +words: i32,
                    +diversity: f32}]
  # Version 1 wrote only the first two.
  - &commands
    release: {specimen: *specimen, count: i32, at: [optional, *point]}
    switch_lamp: {}
    revise: {text: text}
    carry: {id: i64, to: *point}
    clone: {id: i64}
    feed: {id: i64, hunger: f32, thirst: f32}
    lead: {id: i64, path: [list, *point]}
    remove: {ids: [list, i64]}
    restore: {creatures: [list, {creature: *creature, body: *specimen, sire: [optional, *specimen]}]}
    swap_sheet: {serial: i32, sheet: [optional, *sheet]}
  - &flock [list, {place: [array, f32, 3], velocity: [array, f32, 3], size: f32, sight: f32, fitness: f32,
                   ancestry: [array, f32, 4]}]
  - &side {count: i32, mean_size: f32}

# Of morpheme-world/1 and /2.
checkpoint: &checkpoint {tick: i64, commands: u32, state: text}
history:
  horizon: i64
  series: *series
  log: [list, {tick: i64, command: [variant, *commands]}]
  abandoned: [list, *series]
  checkpoints: [list, *checkpoint]
  +events: [list, {tick: i64, kind: [enum, [release, removal, rules, letters, furniture, settings, flood, extinction]],
                   word: *word}]
  +lineage: [list, {word: *word, parent: *word, began: i64, seen: i64, peak: i32, generation: i32, species: i32,
                    specimen: *specimen}]
world:
  +revision: text
  glyphs: [list, {letter: u32, glyph: *glyph}]
  tick: i64
  carcasses: [list, {position: *point, strokes: [list, *point], meat: f32, fresh: f32}]
  species: [list, {parent: i32, name: *word, began: i64, ended: [optional, i64], members: i32, peak: i32}]
  territories: [list, [array, {species: i32, influence: f32}, 4]]
  tally: *tally
  last_id: i64
  arrivals: *random
  terrain:
    lamp: {on: bool, since: f32, light: f32, day: i32}
    paper: {sheets: [list, *sheet], random: *random, aim: *point, printed: i32}
    # The scenario gives these two lengths.
    spills: [array, {level: f32, quiet: f32, refilling: bool}, spills]
    heaps: [array, {heights: [list, f64], settled: bool}, heaps]
  creatures: [list, {genome: *genome, creature: *creature}]

# Of morpheme-spotlights/1.
spotlights:
  generation: i32
  step: i32
  prey: *flock
  predators: *flock
  history: [list, {generation: i32, swarms: i32, crossed: bool, above: *side, below: *side, hybrids: i32}]
