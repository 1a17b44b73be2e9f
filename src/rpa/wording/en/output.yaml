errors:
  not_writable: "{path} is not a folder that can be written to."
  not_writable_fix: "Choose another with --out DIR."
  not_ours: "{name} is here already, and rpa did not write it."
  not_ours_fix: "Move it, or choose another folder with --out."
  in_use: "{name} is open in another program, or is protected. Nothing in the folder was changed."
  in_use_fix: "Close it and run again, or choose another folder with --out."
  open_in_office: "{name} is marked as open in another program. Nothing in the folder was changed."
  open_in_office_fix: "Close it and run again. If nobody has it open, delete {marker}."
