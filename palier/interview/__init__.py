"""The interview that the terminal and the web page both drive."""
