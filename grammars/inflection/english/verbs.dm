# English verbs that are irregular, or whose spelling hides their stress (model-labelled)
# past: names the suffix of the past, +en the participle in -n, and stem: the readjustment.
# A verb with two entries has two forms, and the earlier entry comes first.

# Regular, with an irregular variant or homonym below
list [+v +stress]
  abide bereave beseech burn bust chide cleave clothe dive dream fit gild gird
  heave knit lean leap learn plead prove shear shrive smell sneak spell spill spoil stave sweat
  thrive lade grave shave saw

stem be : [+v +be +en past:zero]

# No suffix in the past
list [+v +stress past:zero]
  bet bid broadcast burst bust cast cost cut fit forecast hit hurt knit let miscast podcast put quit read rid set shed shit
  shut simulcast slit split spread sweat telecast thrust webcast wed wet proofread lipread
stem beat browbeat : [+v +en past:zero]

# One changed stem for the past and the participle
list [+v +stress past:zero stem:u]
  cling dig fling hang sling slink spin stick sting strike string hamstring swing wring sneak
list [+v +stress past:zero stem:short]
  bleed breed feed breastfeed spoonfeed lead speed plead meet shoot troubleshoot slide light floodlight gaslight spotlight chide
list [+v +stress past:zero stem:ou]
  bind spellbind find grind wind
list [+v +stress past:zero stem:other]
  hold stand understand sit babysit spit fight dogfight win shine abide heave stave shoe make get

# i, a, u
list [+v +stress past:zero stem:i-a-u]
  begin drink ring shrink sing sink spring stink swim
list [+v +stress past:zero stem:a-back]
  run come

# The participle in -n, on the stem of the past
stem bear : [+v +ne past:zero stem:o]
list [+v +stress +en past:zero stem:o]
  bear break choose cleave freeze speak steal swear tear tread wake awake weave wear forget beget get
list [+v +stress +en past:zero stem:short]
  bite frostbite hide chide
stem lie : [+v +en past:zero stem:lay]

# The participle in -n, on the stem of the present
list [+v +stress +en past:zero stem:i-o-i]
  arise drive ride joyride rise shrive smite stride strive thrive write
list [+v +stress +en past:zero stem:ew]
  blow draw fly grow know slay throw
list [+v +stress +en past:zero stem:oo]
  forsake partake shake take
list [+v +stress +en past:zero stem:a]
  forbid bid eat give see sightsee fall
stem dive : [+v +dove]
stem do go : [+v +es +ne past:zero stem:suppletive]

# A regular past with a participle in -n
list [+v +en]
  hew mow prove saw sew shave show sow strew lade grave
stem shear swell : [+v +en stem:o-part]

# The past in -t
list [+v +stress past:t]
  burn dwell learn smell spell spill spoil deal dream lean leap mean bend build lend rend send spend gild gird
list [+v +stress past:t stem:short]
  bereave cleave creep feel keep kneel leave lose sleep sweep weep
list [+v +stress past:t stem:ough]
  beseech bring buy catch seek teach think

# The past in -d
list [+v +stress past:d]
  hear lay waylay pay say gainsay sell tell flee have clothe

# Irregular above, with a regular variant or homonym
list [+v +stress]
  awake bet broadcast cost dwell floodlight forecast hang hew kneel lie light gaslight mow quit ring sew shine shit shoe show slay
  sow speed spotlight strew strive swell wake weave wed wet wind

# Regular, though they look like a prefix and an irregular verb
list [+v]
  beaver grandstand interleave behave demean deride belay belie delay delight relay reprove subside
stem relay : [+v past:d]

# Final stress that the ending would not suggest
list [+v +stress]
  abet abhor acquit aver confer defer demur deter disinter infer inter prefer refer transfer regret revet
  curvet annul appal corral distil enrol enthral excel extol fulfil instil rebel gel bestir degas nonplus don
  outwit coquet cabal
stem input output : [+v +stress past:zero]
stem input output : [+v +stress]

# No final stress, though the ending or a seeming prefix would suggest it
list [+v]
  ballot beggar bigot calendar carrot collar covet debit debut delimit develop dollop envelop
  gallop gossip limit lollop mortar orphan parallel parrot pillar pilot pivot plummet profit riot scallop sugar
  summit vomit wallop ballad murmur augur sulfur sulphur vacuum chirrup syrup woman hangar toboggan catalog dialog interpret
  basset closet corset cosset faggot kayak chairman larrup
  cellar discomfit magnet bonnet cabinet sonnet
stem benefit bus focus hiccup bayonet : [+v]
stem benefit bus focus hiccup bayonet : [+v +stress]
stem worship kidnap program diagram combat : [+v +stress]
stem worship kidnap program diagram combat : [+v]

stem singe swinge whinge : [+v +soft]
stem age binge : [+v]
stem age binge : [+v +soft]
stem stomach psych : [+v +hard]
stem synch : [+v +hard]
stem demo disco solo tango photo silo : [+v]
