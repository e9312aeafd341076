# What a case is called, and which part it is about.
format: 1

fields:
  title: {role: note, type: text, title: title}
  project: {role: note, type: text, title: project}
  author: {role: note, type: text, title: author}
  revision: {role: note, type: text, title: revision}
  date: {role: note, type: text, title: date}
  notes: {role: note, type: text, title: notes}
  part: {role: note, type: text, title: part to check, example: GIS16}
