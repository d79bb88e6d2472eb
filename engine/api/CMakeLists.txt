emend_add_layer(api emend_check)
