answers:
  headline: "Wrote {file}. Replace what it marks as assumed, then run: rpa mvp {file}"
