<?php
/**
 * Plugin Name: Unobtrusive Elements
 * Description: Sortable tables, tooltips and marked off-site links in post content.
 * Version: 0.1.0
 * License: MIT
 *
 * Put this file in wp-content/plugins/unobtrusive-elements/, beside auto.js and locales.js.
 */

defined( 'ABSPATH' ) || exit;

add_action(
	'wp_enqueue_scripts',
	function () {
		wp_enqueue_script( 'unobtrusive-elements', plugins_url( 'auto.js', __FILE__ ), array(), '0.1.0', true );
		if ( 0 !== strpos( get_locale(), 'en' ) ) {
			wp_enqueue_script( 'unobtrusive-elements-locales', plugins_url( 'locales.js', __FILE__ ), array(), '0.1.0', true );
		}
	}
);

add_filter(
	'script_loader_tag',
	function ( $tag, $handle ) {
		if ( 'unobtrusive-elements' !== $handle ) {
			return $tag;
		}
		// Classic and block themes put a post in one of these. Table blocks are found in any theme.
		$scope = apply_filters( 'unobtrusive_elements_scope', '.entry-content, .wp-block-post-content, .wp-block-table' );
		return str_replace( ' src=', ' defer data-scope="' . esc_attr( $scope ) . '" src=', $tag );
	},
	10,
	2
);
