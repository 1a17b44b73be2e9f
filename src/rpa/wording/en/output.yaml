note: "Note: {note}"
warning: "Warning: {note}"
more_notes: "{count} more {count:note is|notes are} in {file}."
also: >-
  {note} The same holds for {names:scenario|scenarios} {names:and}.
also_with_other_figures: >-
  {note} The same holds for {names:scenario|scenarios} {names:and}, whose own figures are in
  {file}.
# What a translation must say of itself. The original says nothing.
needs_review: ""
tables_alone: >-
  Another release of rpa made this result. Its tables are as it left them; rpa replay repeats the
  run and words the answer.

errors:
  other_release: Another release of rpa made this result, and it lacks what today's figures and reports need.
  other_release_fix: Repeat it with rpa.replay(FOLDER), and save what that returns.
  not_writable: "{path} is not a folder that can be written to."
  not_writable_fix: Choose another with --out DIR.
  not_ours: "{name} is here already, and rpa did not write it."
  not_ours_fix: Move it, or choose another folder with --out.
  in_use: "{name} is open in another program, or is protected. Nothing in the folder was changed."
  in_use_fix: Close it and run again, or choose another folder with --out.
  open_in_office: "{name} is marked as open in another program. Nothing in the folder was changed."
  open_in_office_fix: Close it and run again. If nobody has it open, delete {marker}.

# The operating system's commonest refusals.
system:
  ENOENT: No such file or directory
  EACCES: Permission denied
  EPERM: Operation not permitted
  EISDIR: Is a directory
  ENOTDIR: Not a directory
  ENOSPC: No space left on device
  EROFS: Read-only file system
  ENAMETOOLONG: File name too long
