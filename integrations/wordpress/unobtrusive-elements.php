<?php
/**
 * Plugin Name: Unobtrusive Elements
 * Description: Sortable and searchable tables, tooltips, footnote previews, a picture viewer and marked off-site links in post content.
 * Version: 0.3.0
 * Requires at least: 6.1
 * Requires PHP: 7.4
 * License: MIT
 * Update URI: false
 * Text Domain: unobtrusive-elements
 *
 * Update URI keeps a plugin of the same name on wordpress.org from replacing this one.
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
		'switches' => array(),
		'sizes'    => '',
		'param'    => '',
		'more'     => '',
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

/** With pages, the include has to run before a long table is drawn, or the page would jump when that shrinks. */
function unobtrusive_elements_has_pages() {
	$attributes = unobtrusive_elements_attributes();
	$has_size   = ! empty( $attributes['page-sizes'] ) || ! empty( $attributes['page-size'] );
	return $has_size && in_array( 'search', explode( ' ', $attributes['use'] ), true );
}

function unobtrusive_elements_enqueue( $handle, $file ) {
	// The lazy include names the other files by their contents, so a stale copy of it must not be used.
	$in_footer = ! unobtrusive_elements_has_pages();
	wp_enqueue_script( $handle, plugins_url( $file, __FILE__ ), array(), (string) filemtime( __DIR__ . '/' . $file ), $in_footer );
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

/** Reads options that are written as attributes, with or without `data-`. Where the code comes from is not among them. */
function unobtrusive_elements_parse_options( $text ) {
	preg_match_all( '/(?:data-)?([a-z][a-z-]*)(?:\s*=\s*(?|"([^"]*)"|\'([^\']*)\'|(\S+)))?/i', (string) $text, $matches );
	$options = array_change_key_case( array_combine( $matches[1], $matches[2] ) );
	unset( $options['base'], $options['scope'] );
	return $options;
}

/** The include's `data-` attributes. */
function unobtrusive_elements_attributes() {
	$settings = unobtrusive_elements_settings();
	$switches = (array) $settings['switches'];
	$domain   = preg_replace( '/^www\./', '', (string) wp_parse_url( home_url(), PHP_URL_HOST ) );
	$optional = array(
		'page-sizes'  => $settings['sizes'],
		'query-param' => $settings['param'],
		'mark'        => implode( ' ', str_replace( 'mark-', '', preg_grep( '/^mark-/', $switches ) ) ),
		'trigger'     => in_array( 'click', $switches, true ) ? 'click' : '',
		'remember'    => in_array( 'remember', $switches, true ) ? 'url' : '',
		'layout'      => in_array( 'cards', $switches, true ) ? 'cards' : '',
	);
	$flags    = array( 'same-tab', 'resettable', 'sticky-header', 'filters', 'multiple', 'ranges', 'live-totals', 'column-chooser', 'download', 'sticky-column', 'single', 'videos' );
	return unobtrusive_elements_parse_options( $settings['more'] ) + array(
		'scope'    => apply_filters( 'unobtrusive_elements_scope', $settings['scope'] ),
		'use'      => implode( ' ', (array) $settings['use'] ),
		'internal' => trim( $settings['internal'] . ( in_array( 'subdomains', $switches, true ) ? " *.$domain" : '' ) ),
		// A caching plugin may move the script, or put its text into the page.
		'base'     => plugins_url( 'lazy/', __FILE__ ),
		// One that merged it with other scripts would lose these attributes, so Autoptimize and LiteSpeed are asked not to.
		'noptimize'   => '1',
		'no-optimize' => '1',
	) + array_filter( $optional ) + array_fill_keys( array_intersect( $switches, $flags ), '' );
}

/** Cached pages still ask for the present version's hashed files, so an upgrade takes them along. */
add_filter(
	'upgrader_source_selection',
	function ( $source ) {
		global $wp_filesystem;
		if ( is_wp_error( $source ) || ! $wp_filesystem->exists( $source . 'unobtrusive-elements.php' ) ) {
			return $source;
		}
		foreach ( glob( __DIR__ . '/lazy/*-*.js' ) ?: array() as $file ) {
			$copy = $source . 'lazy/' . basename( $file );
			if ( ! $wp_filesystem->exists( $copy ) ) {
				$wp_filesystem->put_contents( $copy, file_get_contents( $file ), FS_CHMOD_FILE );
			}
		}
		return $source;
	}
);

add_filter(
	'script_loader_tag',
	function ( $tag, $handle ) {
		if ( 'unobtrusive-elements' !== $handle ) {
			return $tag;
		}
		$markup = unobtrusive_elements_has_pages() ? '' : ' defer';
		foreach ( unobtrusive_elements_attributes() as $name => $value ) {
			$markup .= sprintf( ' data-%s="%s"', $name, esc_attr( $value ) );
		}
		return str_replace( ' src=', "$markup src=", $tag );
	},
	10,
	2
);

if ( is_admin() && is_readable( __DIR__ . '/settings.php' ) ) {
	require __DIR__ . '/settings.php';
}
