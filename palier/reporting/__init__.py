"""Reports on a part, an assembly or an audit, and reading them back."""
