emend_add_layer(unicode emend_support ICU::uc)
