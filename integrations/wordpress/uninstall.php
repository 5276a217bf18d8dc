<?php
/** Removes the plugin's one option, from every site of a network. */

defined( 'WP_UNINSTALL_PLUGIN' ) || exit;

delete_option( 'unobtrusive_elements' );

foreach ( is_multisite() ? get_sites( array( 'fields' => 'ids', 'number' => 0 ) ) : array() as $unobtrusive_elements_site ) {
	delete_blog_option( $unobtrusive_elements_site, 'unobtrusive_elements' );
}
