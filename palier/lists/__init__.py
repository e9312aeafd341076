"""Parts lists: any file that people save → a grid of cells → rows; and sheets written back."""
