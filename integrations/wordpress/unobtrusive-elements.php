<?php
/**
 * Plugin Name: Unobtrusive Elements
 * Description: Sortable and searchable tables, tooltips, footnote previews and marked off-site links in post content.
 * Version: 0.1.0
 * Requires at least: 6.1
 * Requires PHP: 7.4
 * License: MIT
 * Text Domain: unobtrusive-elements
 *
 * The zip holds this file with the lazy include. It also works alone, beside auto.js and locales.js.
 */

defined( 'ABSPATH' ) || exit;

const UNOBTRUSIVE_ELEMENTS_OPTION = 'unobtrusive_elements';

function unobtrusive_elements_defaults() {
	return array(
		// Classic and block themes put a post in one of these. Table blocks are found in any theme.
		'scope'    => '.entry-content, .wp-block-post-content, .wp-block-table',
		'use'      => array( 'sort', 'tooltips', 'links' ),
		'internal' => '',
	);
}

function unobtrusive_elements_settings() {
	return wp_parse_args( (array) get_option( UNOBTRUSIVE_ELEMENTS_OPTION, array() ), unobtrusive_elements_defaults() );
}

/** Page builders edit on the front end, and would save what we add. */
function unobtrusive_elements_is_editing() {
	$builders = array( 'elementor-preview', 'fl_builder', 'et_fb', 'vc_editable', 'bricks', 'ct_builder' );
	return is_admin() || is_customize_preview() || array_intersect( $builders, array_keys( $_GET ) );
}

function unobtrusive_elements_enqueue( $handle, $file ) {
	// The lazy include names the other files by their contents, so a stale copy of it must not be used.
	wp_enqueue_script( $handle, plugins_url( $file, __FILE__ ), array(), (string) filemtime( __DIR__ . '/' . $file ), true );
}

add_action(
	'wp_enqueue_scripts',
	function () {
		if ( unobtrusive_elements_is_editing() ) {
			return;
		}
		// The lazy include fetches the strings for the page's language by itself.
		$is_lazy = is_readable( __DIR__ . '/lazy/auto.js' );
		unobtrusive_elements_enqueue( 'unobtrusive-elements', $is_lazy ? 'lazy/auto.js' : 'auto.js' );
		if ( ! $is_lazy && 0 !== strpos( get_locale(), 'en' ) && is_readable( __DIR__ . '/locales.js' ) ) {
			unobtrusive_elements_enqueue( 'unobtrusive-elements-locales', 'locales.js' );
		}
	}
);

add_filter(
	'script_loader_tag',
	function ( $tag, $handle ) {
		if ( 'unobtrusive-elements' !== $handle ) {
			return $tag;
		}
		$settings   = unobtrusive_elements_settings();
		$attributes = sprintf(
			' defer data-scope="%s" data-use="%s" data-internal="%s" src=',
			esc_attr( apply_filters( 'unobtrusive_elements_scope', $settings['scope'] ) ),
			esc_attr( implode( ' ', (array) $settings['use'] ) ),
			esc_attr( $settings['internal'] )
		);
		return str_replace( ' src=', $attributes, $tag );
	},
	10,
	2
);

if ( is_admin() && is_readable( __DIR__ . '/settings.php' ) ) {
	require __DIR__ . '/settings.php';
}
