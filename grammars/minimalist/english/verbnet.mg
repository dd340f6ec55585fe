# What the parts of a VerbNet frame are in this grammar, for tacit import-verbnet.

template verbnet
  # A subject with one of these roles, and no object, starts as the internal argument.
  note internal theme patient
  note np =d[sort:thing]
  note first-of-two =d[sort:animate]
  note case +k[case:acc]
  note adv =adv[kind:manner|late]
  note adj =ap
  note vp =vp[form:bare, voice:active] +k[case:null]

  # Restrictions on a noun phrase.
  note that_comp =c[type:that|bare]
  note for_comp =c[type:for]
  note sentential =c[type:that]
  note quotation =d[sort:quotation]
  note refl =d[sort:self]
  note adv_loc =p[kind:place|path]
  note to_be =predicate[type:infinitive]
  note small_clause =predicate[type:adjective|noun]
  note np_ppart =small[form:passive]
  note np_to_inf =infinitival
  note oc_bare_inf =vp[form:bare, voice:active] +k[case:null]
  note sc_to_inf =inf[subject:pro]
  note oc_to_inf =inf[subject:pro]
  note ac_to_inf =inf[subject:pro]
  note rs_to_inf =inf[subject:pro]
  note clausal =d[sort:clause]
  note clausal-kinds what_extract how_extract wh_extract wh_comp wh_inf what_inf wheth_inf wh_ing
  note clausal-kinds sc_ing ac_ing oc_ing be_sc_ing poss_ing np_ing np_omit_ing np_p_ing

  # Restrictions on a preposition that is not named.
  note prep =p[kind:place|path]
  note loc =p[kind:place|goal]
  note at =p[kind:place]
  note src =p[kind:source]
  note src_conf =p[kind:source]
  note path =p[kind:path]
  note dir =p[kind:path]
  note dest =p[kind:goal|direction]
  note gol =p[kind:goal|direction]
  note dest_conf =p[kind:goal]
  note dest_dir =p[kind:direction]
