# Builds the built-in dictionaries into EMEND_DICTIONARY_DIR.
