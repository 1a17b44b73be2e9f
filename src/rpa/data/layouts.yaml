# What headers and codes mean. A file of your own in this form, given with --layout (data.layout),
# adds to these lists, and its layouts are tried first. Letter case, accents, punctuation and units
# in a header do not matter.

# A header has a role if it is one of `names`. Failing any such header, it may be one of `short`,
# or hold one of `words` (and one of `beside`, where given) and none of `except`.
roles:
  age:
    names: [age, ages, age class, age group, otoage, final age, consensus age, assigned age, annuli,
            age observed annuli, classe d'age, groupe d'age, edad]
    words: [age, ages, otoage, annuli]
    short: [rings, winters, yrs, agea, ageyr, ageyrs, ageest, estage]
    except: [method, structure, reader, confidence, conf, quality, code, agreement, date, edge,
             length, longueur, weight, count, catch, survival, recruits, recruitment, spawners]
  length:
    names: [length, len, lngth, lgth, longueur, tl, fl, sl, lt, lf, ls, flen, tlen, slen, totlen,
            tot len, total length, fork length, standard length, length total, length fork,
            std length, fish length, body length, midlength, midpoint, length class, length bin,
            longueur totale, longueur fourche, longueur a la fourche, longueur standard,
            long totale, long totale max, long tot, long fourche]
    words: [length, len, lngth, longueur, taille, size, tl, fl, sl, lt, lf, flen, tlen]
    short: [l, long, lg, mm, cm, inches, bin, total l, fork, ltot, lfourche, lgt, lng mm, lbin, lenbin,
            lcat, lclass, lengrp, class mm, class cm, classe mm, classe cm, totlength, forklen]
    except: [head, jaw, fin, gill, snout, otolith, scale, egg, oocyte, prey, net, reach, site,
             station, stream, transect, haul, tow, hook, litter, clutch, brood, population, stock]
  weight:
    names: [weight, mass, poids, masse, wt, wgt, wght, rwt, round weight, total weight, body weight,
            body mass, wet weight, fish weight, whole weight, poids total, masse totale]
    words: [weight, mass, poids, masse, wt, wgt, rwt]
    short: [w, bw, tw, ww, grams, pounds, lbs, kg, pds, totwt, rndwt, bodywt, fishwt]
    except: [ovary, ovaries, ovaire, egg, eggs, oeufs, liver, foie, stomach, otolith, prey,
             relative, subsample, gutted]
  fecundity:
    names: [fecundity, fecondite, eggs, oeufs, ovules, ova, egg count, egg number, total eggs]
    words: [fecundity, fecondite, eggs, egg, oeufs, ovules, ova, oocytes]
    short: [fec, clutch, clutch size]
    except: [diameter, diam, diametre, size, weight, mass, wt, poids, masse, relative, stage]
  mature:
    names: [mature, maturity, maturite, mat, maturite sexuelle, sexual maturity,
            reproductive condition]
    words: [mature, matures, maturity, maturite, mat, pmat, pmature, propmat, nmat, nmature, ogive]
    short: [mo, matur, matstat, matcode, gonad stage, gonad condition, gonad status, stade gonadique,
            stade gonade, repro, repro status, repro stage, reproductive status, reproductive stage,
            spawning condition, spawning status]
    except: [age, length, date, method]
  immature:
    words: [immature, immatures, imm, nimm, nimmature]
  catch:
    names: [catch, catches, captures, capture, prises, carcasses, removals, catcnt, total catch]
    words: [catch, catches, captures, capture, prises, carcasses, removals, removed, caught, cpue]
    except: [date, year, annee, month, mois, day, jour, time, heure, site, lieu, location, method,
             methode, gear, engin, age, length, longueur, taille, weight, depth, cumulative, cum]
  count:
    names: [count, frequency, frequence, effectif, freq, nfish, number of fish, no of fish,
            fish count, num fish, nombre de poissons, nb poissons, individual count, sample size,
            number caught, no caught, number captured, number weighed, n weighed]
    words: [count, frequency, frequence, effectif, examined, sampled, examines, echantillonnes]
    short: [n, no, nb, num, number, nombre, qty, quantity, cnt, tally, individuals, n total,
            total n, ntot, no fish, batch size, nsamp, nexam, nind, nb ind, nb individus, no in sample]
    except: [egg, eggs, ring, rings, annuli, scale, ray, rays, raker, parasite, parasites, lamprey,
             mature, immature, date, year, by, radio]
  total:
    names: [total, totals, totaux, sum, somme, all]
  effort:
    words: [effort]
    short: [net nights, trap nights, hours, seconds, shock seconds, sets, hauls, nets, traps, sites, stations,
            samples, surveys, filets, eff, nuits filets, heures, secondes]
    except: [catch, cpue, cumulative]
  pass:
    names: [pass, pass number, pass no, passage, passe, run, run number, removal, sweep, haul,
            depletion pass, occasion]
    words: [pass, passage]
    except: [time, date, catch, effort, start, end, count]
  stock:
    words: [stock, spawners, spawner, geniteurs, reproducteurs, ssb, escapement, parents]
    short: [s, sb, spawning biomass, esc]
  recruits:
    words: [recruits, recruit, recruitment, recrues, recrutement, rec, recs]
    short: [r, returns]
  survival:
    words: [survival, survie, surv]
  release_length:
    names: [lm, lrel]
    words: &length [length, len, longueur, long, taille, size, tl, fl, sl, lt, lf, l, flen, tlen]
    beside: [release, released, rel, mark, marked, marking, tag, tagged, tagging, initial, initiale,
             first, start, capture, cap, marquage, "1", "0"]
  recapture_length:
    names: [lr, lrec, lrecap]
    words: *length
    beside: [recapture, recaptured, recap, rec, recovery, return, final, finale, second, end, last, "2"]
  increment:
    names: [increment, growth increment, dl, delta l, growth, accroissement]
  at_large:
    names: [dt, delta t, tal, dal]
    words: [large, liberty, liberte, elapsed, interval, intervalle, ecoules, duration]
    short: [t, days, years, months, jours, time, days out, days free, time out]
  release_date:
    words: [date]
    beside: [release, released, rel, mark, marked, marking, tag, tagged, tagging, initial, first,
             capture, cap, marquage, "1"]
  recapture_date:
    words: [date]
    beside: [recapture, recaptured, recap, rec, recovery, return, final, second, last, "2"]
  tag:
    names: [tag, tag id, tag no, tag number, pit, pit tag, pit id, etiquette, marque]
  date:
    names: [date, sample date, sampling date, date sampled, capture date, date of capture,
            date captured, catch date, date caught, collection date, date collected, collect date,
            event date, lift date, date de capture, date capture, date de peche,
            date d'echantillonnage, date de levee]
    words: [date]
    except: [entry, entered, modified, updated, created, loaded, aged, read, processed, saisie,
             birth, hatch, stocked, stocking, identified]
  month:
    words: [month, mois]
  day:
    names: [day, jour, week, semaine, doy, julian day]
  year:
    names: [year, annee, yr, an, years]
    words: [year, annee, yr]
    except: [class, classe, age, young, birth]
  species:
    names: [species, spp, sp, spc, spec, spname, spcode, espece, esp, taxon, taxon id, taxa,
            common name, scientific name, vernacular name, latin name, sci name, nom commun,
            nom latin, nom scientifique, fish code, fish species, fish name, fish type, species id,
            itis, tsn]
    words: [species, espece, especes, taxon, spc, spp, sp]
    except: [target, prey, count, number, richness, cible, visee, rank, remarks, cond, conductance]
  sex:
    names: [sex, sexe, gender, sexo]
    words: [sex, sexe, gender]
    short: [sx]
    except: [method, ratio, maturity, mat, stage]

  # Columns that no model needs. These split the fish into groups, which are compared.
  site:
    names: [site id, station id, sam, wbic]
    words: [site, lake, lac, river, riviere, stream, creek, ruisseau, reach, station, location,
            locality, lieu, waterbody, water, eau, basin, bassin, area, zone, region, section,
            secteur, habitat, pond, population, county, transect, pool]
    except: [length, width, depth, temperature, temp, m2, ha]
  gear:
    names: [grp, mesh, mesh size, type peche]
    words: [gear, engin, method, methode, net, filet, trap, protocol, survey, crew, reader]
    except: [date, year, length, count, nights]
  period:
    names: [prj cd]
    words: [era, period, periode, season, saison, cohort, cohorte, decade, project, projet]
  # These say nothing about a group, or only restate a measurement.
  latitude:
    words: [lat, latitude]
  aside:
    names: [gon, fish, indiv]
    words: [stage, stade, gonad, gonade, condition, class, classe, bin, category, remarks, remark,
            comment, comments, note, notes, remarque, remarques, commentaire, lon, longitude,
            easting, northing, utm, depth, profondeur, temperature, temp, flow, discharge, se, sd,
            cv, ci, lcl, ucl, lower, upper, variance, var, ln, log, low, high, min, max, level, niveau,
            rain, rainfall, precipitation, turbidity, conductivity, visibility, observers, visits]
  # Beside a matrix, it is no stage.
  remarks:
    words: [remarks, remark, comment, comments, note, notes, remarque, remarques, commentaire,
            commentaires]
  # As the first stage of a matrix, it shows that the stages run from old to young.
  adult_stage:
    words: [adult, adults, adulte, adultes, spawner, spawners, mature]

# A header with one of these words describes a value, and is not the value itself.
never: [ln, log, sd, se, cv, id, type, sample, mesh, gonad, gonade, unit, units, unite, upper]

# A header with one of these words heads the units of another column, as in Length units.
unit_headers: [unit, units, unite, unites, uom]

# In mm, grams, years and single fish or eggs.
units:
  length: {mm: 1, millimetres: 1, millimeters: 1, cm: 10, centimetres: 10, centimeters: 10, m: 1000,
           metres: 1000, meters: 1000, in: 25.4, inch: 25.4, inches: 25.4, po: 25.4, pouces: 25.4}
  weight: {g: 1, gm: 1, gr: 1, gram: 1, grams: 1, grammes: 1, kg: 1000, kgs: 1000, kilograms: 1000,
           kilogrammes: 1000, mg: 0.001, lb: 453.59237, lbs: 453.59237, pound: 453.59237,
           pounds: 453.59237, livres: 453.59237, oz: 28.349523125, ounces: 28.349523125,
           onces: 28.349523125}
  time: {y: 1, yr: 1, yrs: 1, year: 1, years: 1, an: 1, ans: 1, annees: 1,
         months: 0.08333333333333333, mois: 0.08333333333333333, weeks: 0.019164955509924708,
         days: 0.0027378507871321013, jours: 0.0027378507871321013, d: 0.0027378507871321013}
  number: {"1000": 1000, "000": 1000, thousands: 1000, milliers: 1000, millions: 1000000}
  share: {"%": 0.01, percent: 0.01, pct: 0.01, pourcentage: 0.01}

measures:
  total: [tl, lt, tlen, totlen, total, totale, tot]
  fork: [fl, lf, flen, fork, fourche]
  standard: [sl, ls, slen, standard, std]

codes:
  mature:
    mature: [mature, matures, mat, m, "yes", y, oui, o, "true", vrai, t, adult, adulte, ripe, gravid,
             running, spawning, spent, nearly ripe, nearly spent, ma, mur, mure]
    immature: [immature, immatures, imm, im, i, "no", n, non, "false", f, faux, juvenile, juv, yoy,
               virgin, vierge, immat, not mature, non mature]
    unknown: ["9", "99", "999", "-1", "-9", "-99", "-999", u, unk, ind, x, nr, not examined,
              not determined, indeterminate]
  sex:
    female: [f, female, females, femelle, femelles, fem, ♀]
    male: [m, male, males, ♂]
    unknown: [u, unk, ind, i, j, x, h, immature, juvenile, hermaphrodite, indeterminate, "9", "99"]
  age:
    zero: [yoy, young of year, young of the year, jda]

# A layout is known by any two of its `signs`. Where it lists several columns for a role, the first
# is taken, unless another has many more values.
layouts:
  Ontario FishNet:
    signs: [PRJ_CD, SAM, EFF, SPC, GRP, FLEN, TLEN, RWT, GON, CATCNT]
    columns: {length: [TLEN, FLEN], weight: [RWT], age: [AGE], mature: [MAT], sex: [SEX], species: [SPC],
              gear: [EFF]}
    units: {length: mm, weight: g}
    codes:
      sex: {male: ["1"], female: ["2"], unknown: ["3", "9"]}
      mature: {immature: ["1"], mature: ["2"], unknown: ["9"]}
  Quebec IFA:
    signs: [No plan d'eau, Type pêche, No spécimen, Espèce code, Long. totale max, Maturité sexuelle]
    columns:
      length: [Long. totale max, Long. totale, Long. fourche]
      weight: [Masse]
      age: [Âge 1, Âge, Âge 2]
      mature: [Maturité sexuelle]
      sex: [Sexe]
      species: [Espèce code]
    codes:
      sex: {male: [M], female: [F], unknown: [IND]}
      mature: {mature: [O], immature: [N], unknown: [IND]}
  US state survey:
    signs: [Survey Begin Date, Survey End Date, Waterbody Name, WBIC, Number of Fish,
            Length or Lower Length]
    columns:
      length: [Length, Length or Lower Length]
      count: [Number of Fish]
      date: [Sample Date]
  Darwin Core:
    signs: [occurrenceID, eventDate, scientificName, basisOfRecord, individualCount, measurementType,
            measurementValue]
    columns:
      species: [scientificName]
      date: [eventDate]
      count: [individualCount]
      mature: [reproductiveCondition]
      sex: [sex]
    # One row for each measurement, to be gathered into one row for each fish.
    measurements: {fish: occurrenceID, name: measurementType, value: measurementValue, unit: measurementUnit}
  NEON:
    signs: [domainID, namedLocation, passNumber, taxonID, fishTotalLength, fishWeight, fishLifeStage]
    columns:
      length: [fishTotalLength]
      weight: [fishWeight]
      species: [taxonID, scientificName]
      pass: [passNumber]
      date: [passStartTime]
      count: [bulkFishCount]
    units: {length: mm, weight: g}
