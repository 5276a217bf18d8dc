<?php
/** The page at Settings, Unobtrusive Elements. WordPress's options.php checks the nonce and the capability when it saves. */

defined( 'ABSPATH' ) || exit;

function unobtrusive_elements_features() {
	return array(
		'sort'      => __( 'Sort tables', 'unobtrusive-elements' ),
		'search'    => __( 'Search tables of 20 rows or more', 'unobtrusive-elements' ),
		'tooltips'  => __( 'Show titles as tooltips', 'unobtrusive-elements' ),
		'footnotes' => __( 'Preview footnotes', 'unobtrusive-elements' ),
		'pictures'  => __( 'Enlarge pictures, in a gallery', 'unobtrusive-elements' ),
		'links'     => __( 'Mark links to other sites, and open them in a new tab', 'unobtrusive-elements' ),
		'responsive' => __( 'Fit wide tables to small screens', 'unobtrusive-elements' ),
	);
}

function unobtrusive_elements_switches() {
	return array(
		'subdomains'    => __( 'Links: count all subdomains of this site as this site', 'unobtrusive-elements' ),
		'same-tab'      => __( 'Links: keep links to other sites in the same tab', 'unobtrusive-elements' ),
		'mark-files'    => __( 'Links: label documents with their type, such as PDF', 'unobtrusive-elements' ),
		'mark-mail'     => __( 'Links: give mail links an icon', 'unobtrusive-elements' ),
		'mark-phone'    => __( 'Links: give phone links an icon', 'unobtrusive-elements' ),
		'click'         => __( 'Tooltips: open on a click, instead of on hover', 'unobtrusive-elements' ),
		'resettable'    => __( 'Sorting: a third click puts the rows back', 'unobtrusive-elements' ),
		'sticky-header' => __( 'Sorting: keep the header in view', 'unobtrusive-elements' ),
		'remember'      => __( 'Sorting and search: keep them in the address, so that a link shares the view', 'unobtrusive-elements' ),
		'filters'       => __( 'Search: add filters for columns with few values', 'unobtrusive-elements' ),
		'multiple'      => __( 'Search: let visitors tick several values in a filter', 'unobtrusive-elements' ),
		'ranges'        => __( 'Search: add From and To fields for amounts and dates', 'unobtrusive-elements' ),
		'live-totals'   => __( 'Search: make totals follow the matching rows', 'unobtrusive-elements' ),
		'column-chooser' => __( 'Search: let visitors hide columns', 'unobtrusive-elements' ),
		'download'      => __( 'Search: add a button that saves the matching rows as CSV', 'unobtrusive-elements' ),
		'cards'         => __( 'Wide tables: show each row as a card, instead of scrolling', 'unobtrusive-elements' ),
		'sticky-column' => __( 'Wide tables: keep the first column in view', 'unobtrusive-elements' ),
		'videos'        => __( 'Pictures: play the film that a picture links to, from a file, YouTube or Vimeo', 'unobtrusive-elements' ),
		'single'        => __( 'Pictures: open each alone, with no gallery', 'unobtrusive-elements' ),
	);
}

/** The keys of `$choices` that were ticked. */
function unobtrusive_elements_ticked( $given, $choices ) {
	return array_values( array_intersect( array_keys( $choices ), array_filter( (array) $given, 'is_string' ) ) );
}

/** One line of text. A selector may hold quotes and angle brackets, so it is escaped on the way out instead. */
function unobtrusive_elements_line( $value ) {
	return is_string( $value ) ? trim( preg_replace( '/\s+/', ' ', wp_check_invalid_utf8( $value ) ) ) : '';
}

function unobtrusive_elements_sanitize( $given ) {
	$given = is_array( $given ) ? $given : array();
	$scope = unobtrusive_elements_line( $given['scope'] ?? '' );
	return array(
		'scope'    => '' === $scope ? unobtrusive_elements_defaults()['scope'] : $scope,
		'use'      => unobtrusive_elements_ticked( $given['use'] ?? array(), unobtrusive_elements_features() ),
		'switches' => unobtrusive_elements_ticked( $given['switches'] ?? array(), unobtrusive_elements_switches() ),
		'sizes'    => unobtrusive_elements_line( $given['sizes'] ?? '' ),
		'param'    => unobtrusive_elements_line( $given['param'] ?? '' ),
		'more'     => unobtrusive_elements_line( $given['more'] ?? '' ),
		'internal' => unobtrusive_elements_line( $given['internal'] ?? '' ),
	);
}

function unobtrusive_elements_text_field( $key, $label, $help ) {
	printf(
		'<tr><th scope="row"><label for="ue-%1$s">%2$s</label></th><td><input class="large-text code" type="text" id="ue-%1$s" name="%3$s[%1$s]" value="%4$s" aria-describedby="ue-%1$s-help"><p class="description" id="ue-%1$s-help">%5$s</p></td></tr>',
		esc_attr( $key ),
		esc_html( $label ),
		esc_attr( UNOBTRUSIVE_ELEMENTS_OPTION ),
		esc_attr( unobtrusive_elements_settings()[ $key ] ),
		esc_html( $help )
	);
}

function unobtrusive_elements_boxes( $key, $label, $choices ) {
	printf( '<tr><th scope="row">%1$s</th><td><fieldset><legend class="screen-reader-text">%1$s</legend>', esc_html( $label ) );
	foreach ( $choices as $choice => $description ) {
		printf(
			'<label><input type="checkbox" name="%s[%s][]" value="%s"%s> %s</label><br>',
			esc_attr( UNOBTRUSIVE_ELEMENTS_OPTION ),
			esc_attr( $key ),
			esc_attr( $choice ),
			checked( in_array( $choice, (array) unobtrusive_elements_settings()[ $key ], true ), true, false ),
			esc_html( $description )
		);
	}
	echo '</fieldset></td></tr>';
}

function unobtrusive_elements_page() {
	if ( ! current_user_can( 'manage_options' ) ) {
		return;
	}
	printf( '<div class="wrap"><h1>%s</h1><form action="options.php" method="post">', esc_html( get_admin_page_title() ) );
	settings_fields( UNOBTRUSIVE_ELEMENTS_OPTION );
	echo '<table class="form-table" role="presentation">';
	unobtrusive_elements_boxes( 'use', __( 'Features', 'unobtrusive-elements' ), unobtrusive_elements_features() );
	unobtrusive_elements_boxes( 'switches', __( 'Options', 'unobtrusive-elements' ), unobtrusive_elements_switches() );
	unobtrusive_elements_text_field(
		'scope',
		__( 'Where', 'unobtrusive-elements' ),
		__( 'A CSS selector for the parts of a page to improve. Clear it to go back to the default.', 'unobtrusive-elements' )
	);
	unobtrusive_elements_text_field(
		'internal',
		__( 'Your other hosts', 'unobtrusive-elements' ),
		__( 'Links to these are not marked, for example: shop.example.org *.example.net', 'unobtrusive-elements' )
	);
	unobtrusive_elements_text_field(
		'sizes',
		__( 'Rows per page', 'unobtrusive-elements' ),
		__( 'For tables with a search. One number, or a list for visitors to choose from, for example: 10, 25, all', 'unobtrusive-elements' )
	);
	unobtrusive_elements_text_field(
		'param',
		__( 'Search from a link', 'unobtrusive-elements' ),
		__( 'With "find" here, a link that ends in ?find=oak opens with its tables searched for oak. WordPress itself uses "s".', 'unobtrusive-elements' )
	);
	unobtrusive_elements_text_field(
		'more',
		__( 'More options', 'unobtrusive-elements' ),
		__( 'Any option from the manual, which overrules those above. For example: data-min-rows="10" data-download-name="prices" data-no-icon', 'unobtrusive-elements' )
	);
	echo '</table>';
	submit_button();
	echo '</form></div>';
}

add_action(
	'admin_init',
	function () {
		register_setting( UNOBTRUSIVE_ELEMENTS_OPTION, UNOBTRUSIVE_ELEMENTS_OPTION, array( 'sanitize_callback' => 'unobtrusive_elements_sanitize' ) );
	}
);

add_action(
	'admin_menu',
	function () {
		add_options_page( 'Unobtrusive Elements', 'Unobtrusive Elements', 'manage_options', 'unobtrusive-elements', 'unobtrusive_elements_page' );
	}
);
