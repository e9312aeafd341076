# What a case is called, and which part it is about.
format: 1

fields:
  title: {role: note, type: text, title: {en: title, fr: titre}}
  project: {role: note, type: text, title: {en: project, fr: projet}}
  author: {role: note, type: text, title: {en: author, fr: auteur}}
  revision: {role: note, type: text, title: {en: revision, fr: indice}}
  date: {role: note, type: text, title: {en: date, fr: date}}
  notes: {role: note, type: text, title: {en: notes, fr: remarques}}
  part: {role: note, type: text, title: {en: part to check, fr: pièce à vérifier}, example: GIS16}
